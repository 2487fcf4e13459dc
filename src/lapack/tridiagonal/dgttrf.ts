import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { eliminate } from './d-elimination.js';

/**
 * Factors a tridiagonal matrix as A = L·U, by elimination with partial pivoting. L is a product of row exchanges and
 * unit lower bidiagonal matrices. U is upper triangular, with two superdiagonals.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param dl - (in, out) Extent `n-1`. On entry, the subdiagonal of A; on exit, the multipliers that define L.
 * @param d - (in, out) Extent `n`. On entry, the diagonal of A; on exit, that of U.
 * @param du - (in, out) Extent `n-1`. On entry, the superdiagonal of A; on exit, the first superdiagonal of U.
 * @param du2 - (out) Extent `n-2`. The second superdiagonal of U.
 * @param ipiv - (out) Extent `n`. Row i was exchanged with row ipiv(i), which is i or i + 1; both count from 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-1`: `n` is illegal.
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but a solve with it would divide by zero.
 * @category Tridiagonal
 */
export function dgttrf(
  n: number, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array, ipiv: Int32Array,
  info?: Ref<number>,
): number {
  const illegal = check('dgttrf').size('n', n).vector('dl', dl, n - 1, 'out').vector('d', d, n, 'out')
    .vector('du', du, n - 1, 'out').vector('du2', du2, n - 2, 'out').integers('ipiv', ipiv, n, 'out').info(info);
  return illegal || n === 0 ? illegal : report(info, eliminate(n, dl, d, du, du2, ipiv));
}
