// @complex doc "trapezoidal." as "trapezoidal with a real diagonal."
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { IN_COLUMNS } from './d-multiply-by-q.js';
import { factorReversed } from './d-reversed.js';

/**
 * Factors a general matrix as A = Q·L, where Q is orthogonal and L is lower triangular or trapezoidal.
 *
 * Q = H(k)···H(1) with k = min(m, n). Each reflector is H(i) = I − tau(i)·v·vᵀ, where v(m−k+i) = 1 and the later
 * elements are 0. {@link dorgql} forms Q, and {@link dormql} applies it.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, L, on and below the diagonal that ends in A(m,n); and
 *   above that diagonal in column n − k + i, the elements v(1…m−k+i−1) of H(i).
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (out) Extent `min(m, n)`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least n, or 1 if A is empty. More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `lwork` (7).
 * @category Orthogonal
 */
export function dgeqlf(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = m > 0 && n > 0 ? n : 1;
  const illegal = check('dgeqlf').query(lwork === -1).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) factorReversed(IN_COLUMNS, m, n, a, lda, tau, blockWidth('GEQLF', m, n));
  reportWorkSize(work, least);
  return 0;
}
