import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveConstrained } from './d-generalized-qr.js';

/**
 * Solves a least-squares problem with equality constraints: it finds the x with B·x = d for which ‖c − A·x‖₂ is least.
 *
 * B must have rank p, and [A; B] rank n. Only an exact zero in a factor is reported as a lack of rank.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A and B; n ≥ 0.
 * @param p - (in) The rows of B; max(0, n − m) ≤ p ≤ n.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, T of A = Z·T·Q, on and above the diagonal, as
 *   {@link dggrqf} leaves it for the pair (B, A).
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × n`. On entry, B. On exit, R of B = [0 R]·Q, in the upper triangle of the last p
 *   columns.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, p).
 * @param c - (in, out) Extent `m`. On entry, c. On exit, the elements after the first n − p have the 2-norm of the
 *   residual.
 * @param d - (in, out) Extent `p`. On entry, d. It may be overwritten.
 * @param x - (out) Extent `n`. The solution.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least m + n + p, or 1 if n = 0. More is no faster. With -1, the call
 *   only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `p` (3), `lda` (5), `ldb` (7) or `lwork` (12).
 * - `1`: R is singular, so B has a rank below p. There is no solution.
 * - `2`: the first n − p columns of T are singular, so [A; B] has a rank below n. There is no solution.
 * @category Least squares
 */
export function dgglse(
  m: number, n: number, p: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, c: Float64Array,
  d: Float64Array, x: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = n === 0 ? 1 : m + n + p;
  const illegal = check('dgglse').query(lwork === -1).size('m', m).size('n', n).size('p', p)
    .legalIf(!(p > n || p < n - m)).matrix('a', a, m, n, lda, 'out').matrix('b', b, p, n, ldb, 'out')
    .vector('c', c, m, 'out').vector('d', d, p, 'out').vector('x', x, n, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const failed = lwork === -1 ? 0 : solveConstrained(m, n, p, a, lda, b, ldb, c, d, x, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
