// What several routines for a symmetric or Hermitian band matrix do with their arguments.
import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { type Access, usedIf } from '../../core/check/argument-check.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Norm, Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { NORMS } from '../shared/norms/d-norm.js';
import { sumsLines, symmetricNorm } from '../shared/norms/d-symmetric-norm.js';
import { applyDiagonalScaling, chooseDiagonalScaling } from '../shared/scaling/d-diagonal-scaling.js';

/** The check of pbtrf and pbtf2. Returns INFO. */
export function checkBand(
  routine: string, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, info: Ref<number> | undefined,
): number {
  return check(routine).flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).info(info);
}

/** The check of pbsv and pbtrs, which differ in their `access` to A. Returns INFO. */
export function checkBandSystem(
  routine: string, access: Access, uplo: Uplo, n: number, kd: number, nrhs: number, ab: Float64Array, ldab: number,
  b: Float64Array, ldb: number, info: Ref<number> | undefined,
): number {
  return check(routine).flag('uplo', uplo, 'UL').size('n', n).size('kd', kd).size('nrhs', nrhs)
    .matrix('ab', ab, kd + 1, n, ldab, access, inHalfBand(uplo, n, kd)).matrix('b', b, n, nrhs, ldb, 'out').info(info);
}

/** The body of lansb and lanhb. */
export function checkedBandNorm(
  routine: string, hermitian: boolean, norm: Norm, uplo: Uplo, n: number, k: number, ab: Float64Array, ldab: number,
  work: Float64Array,
): number {
  if (check(routine).flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').integer('n', n).size('k', k)
    .block('ab', ab, k + 1, n, ldab, 'in', inHalfBand(uplo, n, k))
    .reals('work', work, n, usedIf(sumsLines(norm), 'out')).rejected()) return 0;

  return symmetricNorm(norm, bandSymmetric(uplo, hermitian, n, k, ab, ldab), work);
}

/** The body of laqsb and laqhb. */
export function equilibrateBand(
  routine: string, hermitian: boolean, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number,
  s: Float64Array, scond: number, amax: number, equed: Ref<string>,
): void {
  const choice = chooseDiagonalScaling(n, scond, amax), scales = choice === 'Y';
  if (check(routine).flag('uplo', uplo, 'UL').integer('n', n).size('kd', kd)
    .block('ab', ab, kd + 1, n, ldab, usedIf(scales, 'out'), inHalfBand(uplo, n, kd))
    .reals('s', s, n, usedIf(scales)).real('scond', scond).real('amax', amax).ref('equed', equed).rejected()) return;

  if (scales) applyDiagonalScaling(bandSymmetric(uplo, hermitian, n, kd, ab, ldab), s);
  equed.value = choice;
}
