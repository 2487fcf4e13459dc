// @complex doc "with a diagonal" as "with a real diagonal"
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { factorQr } from './d-qr.js';
import { NON_NEGATIVE } from './d-reflector.js';

/**
 * Factors a general matrix as A = Q·R, where Q is orthogonal and R is upper triangular or trapezoidal with a diagonal
 * that is not negative.
 *
 * Q = H(1)···H(k) with k = min(m, n). Each reflector is H(i) = I − tau(i)·v·vᵀ, where v(1…i−1) = 0 and v(i) = 1.
 * {@link dorgqr} forms Q, and {@link dormqr} applies it.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, R, and below the diagonal in column i the elements
 *   v(i+1…m) of H(i).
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
export function dgeqrfp(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = m > 0 && n > 0 ? n : 1;
  const illegal = check('dgeqrfp').query(lwork === -1).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) factorQr(m, n, a, 0, lda, tau, 0, blockWidth('GEQRF', m, n), NON_NEGATIVE);
  reportWorkSize(work, least);
  return 0;
}
