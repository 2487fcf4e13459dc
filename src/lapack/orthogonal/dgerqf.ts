// @complex doc "trapezoidal." as "trapezoidal with a real diagonal."
// @complex doc "the elements v(" as "the conjugate of v("
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { IN_ROWS } from './d-multiply-by-q.js';
import { factorReversed } from './d-reversed.js';

/**
 * Factors a general matrix as A = R·Q, where Q is orthogonal and R is upper triangular or trapezoidal.
 *
 * Q = H(1)ᵀ···H(k)ᵀ with k = min(m, n). Each reflector is H(i) = I − tau(i)·v·vᵀ, where v(n−k+i) = 1 and the later
 * elements are 0. {@link dorgrq} forms Q, and {@link dormrq} applies it.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, R, on and above the diagonal that ends in A(m,n); and
 *   left of that diagonal in row m − k + i, the elements v(1…n−k+i−1) of H(i).
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (out) Extent `min(m, n)`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least m, or 1 if A is empty. More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `lwork` (7).
 * @category Orthogonal
 */
export function dgerqf(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = m > 0 && n > 0 ? m : 1;
  const illegal = check('dgerqf').query(lwork === -1).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) factorReversed(IN_ROWS, m, n, a, lda, tau, blockWidth('GEQLF', m, n));
  reportWorkSize(work, least);
  return 0;
}
