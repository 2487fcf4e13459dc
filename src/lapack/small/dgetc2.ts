import { ger } from '../../blas/kernels/d-ger.js';
import { divideBy, swap } from '../../blas/kernels/d-vector.js';
import { abs, check, fromReal, get, MINUS_ONE, SAFE_MIN, set, ULP } from '../../core/d-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';

/**
 * Factors a small square matrix as A = P·L·U·Q with complete pivoting. A pivot below 2ε times the largest entry, or
 * near underflow, is replaced by that bound, so that {@link dgesc2} can always solve.
 *
 * @param n - (in) The order of A.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, U, and below the diagonal L, whose unit diagonal is not
 *   stored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ n.
 * @param ipiv - (out) Extent `n`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param jpiv - (out) Extent `n`. Column j was exchanged with column jpiv(j).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `i` in 1…n: U(i,i) is the last pivot that was replaced. The factors are those of a nearby matrix.
 * @category Small problems
 */
export function dgetc2(
  n: number, a: Float64Array, lda: number, ipiv: Int32Array, jpiv: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dgetc2').integer('n', n).block('a', a, n, n, lda, 'out').integers('ipiv', ipiv, n, 'out')
    .integers('jpiv', jpiv, n, 'out').info(info);
  if (illegal) return illegal;

  let replaced = 0;
  for (let k = 0, least = SAFE_MIN / ULP; k < n; k++) {
    const diagonal = k * (lda + 1), rest = n - k - 1, largest = choosePivot(k, n, a, lda, ipiv, jpiv);
    if (k === 0 && n > 1) least = Math.max(least, ULP * largest);
    swap(n, a, k, lda, a, ipiv[k] - 1, lda);
    swap(n, a, k * lda, 1, a, (jpiv[k] - 1) * lda, 1);
    if (abs(get(a, diagonal)) < least) {
      set(a, diagonal, fromReal(least));
      replaced = k + 1;
    }
    divideBy(rest, get(a, diagonal), a, diagonal + 1, 1); // l = a / pivot
    ger(rest, rest, MINUS_ONE, a, diagonal + 1, 1, a, diagonal + lda, lda, a, diagonal + lda + 1, lda, UNCONJUGATED);
  }
  return report(info, replaced);
}

/**
 * Notes the place of the largest entry from (k, k) on, and returns its size. A tie goes to the last by rows, as in LAPACK.
 */
function choosePivot(k: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array, jpiv: Int32Array): number {
  let largest = 0, row = k, column = k;
  for (let j = k; j < n; j++) {
    for (let i = k; i < n; i++) {
      const size = abs(get(a, i + j * lda));
      if (!(size > largest || (size === largest && i >= row))) continue;
      largest = size;
      row = i;
      column = j;
    }
  }
  ipiv[k] = row + 1;
  jpiv[k] = column + 1;
  return largest;
}
