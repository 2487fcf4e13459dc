// A symmetric or Hermitian matrix in band storage, and what several routines do with their arguments.
import { usedIf } from '../../core/argument-check.js';
import { check } from '../../core/d-precision.js';
import { letter, type Norm, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { halfBand } from '../shared/d-band-storage.js';
import { checkAndScale } from '../shared/d-diagonal-scaling.js';
import { NORMS } from '../shared/d-norm.js';
import { sumsLines, type Symmetric, symmetricNorm } from '../shared/d-symmetric.js';

export function bandSymmetric(uplo: Uplo, hermitian: boolean, n: number, kd: number, ab: Float64Array, ldab: number): Symmetric {
  const upper = letter(uplo) === 'U';
  return { matrix: halfBand(upper, n, kd, ab, ldab), upper, hermitian };
}

/** The check of pbtrf and pbtf2. Returns INFO. */
export function checkBand(routine: string, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, info: Ref<number> | undefined): number {
  return check(routine).flag('uplo', uplo, 'UL').size('n', n).size('kd', kd).matrix('ab', ab, kd + 1, n, ldab, 'out').info(info);
}

/** The check of pbsv, which `factors` A, and of pbtrs. Returns INFO. */
export function checkBandSystem(
  routine: string, factors: boolean, uplo: Uplo, n: number, kd: number, nrhs: number, ab: Float64Array, ldab: number,
  b: Float64Array, ldb: number, info: Ref<number> | undefined,
): number {
  return check(routine).flag('uplo', uplo, 'UL').size('n', n).size('kd', kd).size('nrhs', nrhs)
    .matrix('ab', ab, kd + 1, n, ldab, factors ? 'out' : usedIf(nrhs > 0)).matrix('b', b, n, nrhs, ldb, 'out').info(info);
}

/** The body of lansb and lanhb. */
export function checkedBandNorm(
  routine: string, hermitian: boolean, norm: Norm, uplo: Uplo, n: number, k: number, ab: Float64Array, ldab: number, work: Float64Array,
): number {
  if (check(routine).flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').integer('n', n).size('k', k).block('ab', ab, k + 1, n, ldab)
    .reals('work', work, n, usedIf(sumsLines(norm), 'out')).rejected()) return 0;

  return symmetricNorm(norm, bandSymmetric(uplo, hermitian, n, k, ab, ldab), work);
}

/** The body of laqsb and laqhb. */
export function equilibrateBand(
  routine: string, hermitian: boolean, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number,
  s: Float64Array, scond: number, amax: number, equed: Ref<string>,
): void {
  const checked = check(routine).flag('uplo', uplo, 'UL').integer('n', n).size('kd', kd);
  checkAndScale(checked, 'ab', kd + 1, ldab, bandSymmetric(uplo, hermitian, n, kd, ab, ldab), s, scond, amax, equed);
}
