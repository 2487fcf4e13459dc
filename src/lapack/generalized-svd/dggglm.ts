import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveLinearModel } from './d-generalized-qr.js';

/**
 * Solves the Gauss-Markov linear model: it finds the x and y with d = A·x + B·y for which ‖y‖₂ is least.
 *
 * A must have rank m, and [A B] rank n. If B is square and not singular, x minimizes ‖B⁻¹·(d − A·x)‖₂. Only an exact
 * zero in a factor is reported as a lack of rank.
 *
 * @param n - (in) The rows of A and B; n ≥ 0.
 * @param m - (in) The columns of A; 0 ≤ m ≤ n.
 * @param p - (in) The columns of B; p ≥ n − m.
 * @param a - (in, out) Extent `lda × m`. On entry, A. On exit, R and the reflectors of Q, as from {@link dggqrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × p`. On entry, B. On exit, T and the reflectors of Z, likewise.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param d - (in, out) Extent `n`. On entry, d. It is overwritten.
 * @param x - (out) Extent `m`. The solution x.
 * @param y - (out) Extent `p`. The solution y.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least n + m + p, or 1 if n = 0. More is no faster. With -1, the call
 *   only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `m` (2), `p` (3), `lda` (5), `ldb` (7) or `lwork` (12).
 * - `1`: the last n − m rows of T are singular, so [A B] has a rank below n. There is no solution.
 * - `2`: R is singular, so A has a rank below m. There is no solution.
 * @category Least squares
 */
export function dggglm(
  n: number, m: number, p: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, d: Float64Array,
  x: Float64Array, y: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = n === 0 ? 1 : m + n + p;
  const illegal = check('dggglm').query(lwork === -1).size('n', n).size('m', m).legalIf(!(m > n)).size('p', p)
    .legalIf(!(p < n - m)).matrix('a', a, n, m, lda, 'out').matrix('b', b, n, p, ldb, 'out').vector('d', d, n, 'out')
    .vector('x', x, m, 'out').vector('y', y, p, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const failed = lwork === -1 ? 0 : solveLinearModel(n, m, p, a, lda, b, ldb, d, x, y, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
