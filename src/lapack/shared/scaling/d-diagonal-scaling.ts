// Scaling of a symmetric or Hermitian matrix, from both sides alike, by the roots of its diagonal.
import { offsetOf } from '../../../blas/kernels/d-band.js';
import { fullSymmetric, type Symmetric } from '../../../blas/kernels/d-storage.js';
import { usedIf } from '../../../core/check/argument-check.js';
import { inTriangle } from '../../../core/check/parts.js';
import { check, COMPLEX, get, re, realIf, round, set } from '../../../core/d-precision.js';
import type { Uplo } from '../../../core/flags.js';
import type { Ref } from '../../../core/ref.js';
import { applyScaling, isModerate, WORTH_SCALING } from './d-equilibrate.js';

/** The body of poequ, for a matrix whose diagonal entry j, counted from 0, is at `offset(j)`. Returns its INFO. */
export function findDiagonalScaling(
  n: number, a: Float64Array, offset: (j: number) => number, s: Float64Array, scond: Ref<number>, amax: Ref<number>,
): number {
  let least = Infinity, greatest = n > 0 ? -Infinity : 0, notPositive = 0;
  for (let j = 0; j < n; j++) {
    s[j] = re(get(a, offset(j)));
    if (s[j] <= 0) notPositive ||= j + 1;
    least = Math.min(least, s[j]);
    greatest = Math.max(greatest, s[j]);
  }
  amax.value = greatest;
  if (notPositive > 0) return notPositive;

  for (let j = 0; j < n; j++) s[j] = 1 / Math.sqrt(s[j]);
  scond.value = n > 0 ? round(Math.sqrt(least) / Math.sqrt(greatest)) : 1;
  return 0;
}

/** The EQUED that laqsy chooses. */
export function chooseDiagonalScaling(n: number, scond: number, amax: number): 'N' | 'Y' {
  return n <= 0 || (scond >= round(WORTH_SCALING) && isModerate(amax)) ? 'N' : 'Y';
}

/** A := diag(s)·A·diag(s) */
export function applyDiagonalScaling({ matrix, hermitian }: Symmetric, s: Float64Array): void {
  applyScaling(matrix, s, s);
  for (let j = 0; j < matrix.n && COMPLEX; j++) {
    const diagonal = offsetOf(matrix, j, j);
    set(matrix.array, diagonal, realIf(get(matrix.array, diagonal), hermitian));
  }
}

/** The body of laqsy and laqhe. */
export function equilibrateFull(
  routine: string, hermitian: boolean, uplo: Uplo, n: number, a: Float64Array, lda: number,
  s: Float64Array, scond: number, amax: number, equed: Ref<string>,
): void {
  const choice = chooseDiagonalScaling(n, scond, amax), scales = choice === 'Y';
  if (check(routine).flag('uplo', uplo, 'UL').integer('n', n)
    .block('a', a, n, n, lda, usedIf(scales, 'out'), inTriangle(uplo)).reals('s', s, n, usedIf(scales))
    .real('scond', scond).real('amax', amax).ref('equed', equed).rejected()) return;

  if (scales) applyDiagonalScaling(fullSymmetric(uplo, hermitian, n, a, lda), s);
  equed.value = choice;
}
