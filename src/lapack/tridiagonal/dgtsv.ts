// @complex doc "with Aᵀ" as "with Aᵀ"
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { eliminate, upperBackward } from './d-elimination.js';

/**
 * Solves A·X = B for a tridiagonal A, by elimination with partial pivoting. To solve with Aᵀ, exchange `dl` and `du`.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B; nrhs ≥ 0.
 * @param dl - (in, out) Extent `n-1`. On entry, the subdiagonal of A; on exit, its first n − 2 elements are the second
 *   superdiagonal of U.
 * @param d - (in, out) Extent `n`. On entry, the diagonal of A; on exit, that of U.
 * @param du - (in, out) Extent `n-1`. On entry, the superdiagonal of A; on exit, the first superdiagonal of U.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `nrhs` (2) or `ldb` (7).
 * - `i` in 1…n: U(i,i) is exactly zero. The elimination stopped there, and there is no solution.
 * @category Tridiagonal
 */
export function dgtsv(
  n: number, nrhs: number, dl: Float64Array, d: Float64Array, du: Float64Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const illegal = check('dgtsv').size('n', n).size('nrhs', nrhs).vector('dl', dl, n - 1, 'out').vector('d', d, n, 'out')
    .vector('du', du, n - 1, 'out').matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  const zeroPivot = eliminate(n, dl, d, du, dl, undefined, nrhs, b, ldb); // B is updated at once, so dl is free for U
  for (let j = 0; j < nrhs && zeroPivot === 0; j++) upperBackward(n, d, du, dl, b, j * ldb);
  return report(info, zeroPivot);
}
