import { ger } from '../../blas/kernels/d-ger.js';
import { divideBy, iamax, swap } from '../../blas/kernels/d-vector.js';
import { get, isZero, MINUS_ONE } from '../../core/d-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { checkLuArguments } from './d-lu-arguments.js';

/**
 * Factors a general matrix as A = P·L·U with partial pivoting, one column at a time. {@link dgetrf} does the same faster.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, U, and below the diagonal L, whose unit diagonal is
 *   not stored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param ipiv - (out) Extent `min(m, n)`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2) or `lda` (4).
 * - `i` in 1…min(m, n): U(i,i) is exactly zero. The factorization is complete, but a solve with it would divide by zero.
 * @category General
 */
export function dgetf2(m: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array, info?: Ref<number>): number {
  return checkLuArguments('dgetf2', m, n, a, lda, ipiv, info) || report(info, factorByColumns(m, 0, n, a, lda, ipiv));
}

/**
 * Factors the panel of A that lies in columns `first` up to `end` and in rows `first` up to m. Rows are exchanged within
 * the panel only. Pivots, and the INFO that it returns, count from the top of A. The columns before `next` are done already.
 */
export function factorByColumns(
  m: number, first: number, end: number, a: Float64Array, lda: number, ipiv: Int32Array, next = first,
): number {
  let zeroPivot = 0;
  for (let j = next; j < Math.min(m, end); j++) {
    const diagonal = j + j * lda, pivotRow = j + iamax(m - j, a, diagonal, 1), below = m - j - 1;
    ipiv[j] = pivotRow + 1;
    if (pivotRow !== j) swap(end - first, a, j + first * lda, lda, a, pivotRow + first * lda, lda);
    if (isZero(get(a, diagonal))) zeroPivot ||= j + 1;
    else divideBy(below, get(a, diagonal), a, diagonal + 1, 1); // l = a / pivot
    ger(below, end - j - 1, MINUS_ONE, a, diagonal + 1, 1, a, diagonal + lda, lda, a, diagonal + lda + 1, lda,
      UNCONJUGATED); // A −= l·uᵀ
  }
  return zeroPivot;
}
