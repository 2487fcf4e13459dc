// @complex doc "with Aᵀ" as "with Aᵀ"
import { swap } from '../../blas/kernels/d-vector.js';
import { abs1, check, from, get, isZero, mul, set, sub } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { eliminate, EXACT, solveUpper } from './d-elimination.js';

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
export function dgtsv(n: number, nrhs: number, dl: Float64Array, d: Float64Array, du: Float64Array, b: Float64Array, ldb: number, info?: Ref<number>): number {
  const illegal = check('dgtsv').size('n', n).size('nrhs', nrhs)
    .vector('dl', dl, n - 1, 'out').vector('d', d, n, 'out').vector('du', du, n - 1, 'out').matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  for (let i = 0; i < n - 1; i++) {
    const exchange = !(abs1(get(d, i)) >= abs1(get(dl, i)));
    if (!exchange && isZero(get(d, i))) return report(info, i + 1);
    const multiplier = eliminate(n, i, exchange, dl, d, du, dl); // B is updated at once, so dl is free for U
    if (exchange) swap(nrhs, b, i, ldb, b, i + 1, ldb);
    for (let j = 0, p = i; j < nrhs; j++, p += ldb) set(b, p + 1, sub(get(b, p + 1), mul(multiplier, get(b, p))));
  }
  if (isZero(get(d, n - 1))) return report(info, n);

  for (let j = 0; j < nrhs; j++) solveUpper('N', EXACT, n, d, du, dl, j === 0 ? b : from(b, j * ldb));
  return 0;
}
