// Scaling of a symmetric or Hermitian matrix, from both sides alike, by the roots of its diagonal.
import { triangleOf } from '../../blas/kernels/d-band.js';
import { makeDiagonalReal } from '../../blas/kernels/d-half-block.js';
import { type ArgumentCheck, usedIf } from '../../core/argument-check.js';
import { get, re, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { applyScaling, isModerate, WORTH_SCALING } from './d-equilibrate.js';
import type { Symmetric } from './d-symmetric.js';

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
export function applyDiagonalScaling({ matrix, upper, hermitian }: Symmetric, s: Float64Array): void {
  applyScaling(triangleOf(matrix, upper), s, s);
  if (hermitian) makeDiagonalReal(matrix.n, matrix.array, matrix.origin, matrix.stride);
}

/** The rest of laqsy and its kin, once `checked` has reached the matrix, whose storage has `rows` rows. */
export function checkAndScale(
  checked: ArgumentCheck, name: string, rows: number, ld: number, A: Symmetric, s: Float64Array, scond: number, amax: number, equed: Ref<string>,
): void {
  const { n, array } = A.matrix, choice = chooseDiagonalScaling(n, scond, amax), scales = choice === 'Y';
  if (checked.block(name, array, rows, n, ld, usedIf(scales, 'out')).reals('s', s, n, usedIf(scales))
    .real('scond', scond).real('amax', amax).ref('equed', equed).rejected()) return;

  if (scales) applyDiagonalScaling(A, s);
  equed.value = choice;
}
