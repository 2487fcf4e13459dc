// What the symmetric and the Hermitian auxiliaries for packed storage do with their arguments.
import { packedSymmetric } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import type { Norm, Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { NORMS } from '../shared/norms/d-norm.js';
import { sumsLines, symmetricNorm } from '../shared/norms/d-symmetric-norm.js';
import { applyDiagonalScaling, chooseDiagonalScaling } from '../shared/scaling/d-diagonal-scaling.js';

/** The body of lansp and lanhp. */
export function checkedPackedNorm(
  routine: string, hermitian: boolean, norm: Norm, uplo: Uplo, n: number, ap: Float64Array, work: Float64Array,
): number {
  if (check(routine).flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').integer('n', n).packed('ap', ap, n)
    .reals('work', work, n, usedIf(sumsLines(norm), 'out')).rejected()) return 0;

  return symmetricNorm(norm, packedSymmetric(uplo, hermitian, n, ap), work);
}

/** The body of laqsp and laqhp. */
export function equilibratePacked(
  routine: string, hermitian: boolean, uplo: Uplo, n: number, ap: Float64Array, s: Float64Array, scond: number,
  amax: number, equed: Ref<string>,
): void {
  const choice = chooseDiagonalScaling(n, scond, amax), scales = choice === 'Y';
  if (check(routine).flag('uplo', uplo, 'UL').integer('n', n).packed('ap', ap, n, usedIf(scales, 'out'))
    .reals('s', s, n, usedIf(scales)).real('scond', scond).real('amax', amax).ref('equed', equed).rejected()) return;

  if (scales) applyDiagonalScaling(packedSymmetric(uplo, hermitian, n, ap), s);
  equed.value = choice;
}
