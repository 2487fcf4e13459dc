// @complex doc "trapezoidal." as "trapezoidal with a real diagonal."
// @complex doc "the elements v(" as "the conjugate of v("
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { onAdjoint } from './d-adjoint.js';
import { factorQr } from './d-qr.js';

/**
 * Factors a general matrix as A = L·Q, where Q is orthogonal and L is lower triangular or trapezoidal.
 *
 * Q = H(k)ᵀ···H(1)ᵀ with k = min(m, n). Each reflector is H(i) = I − tau(i)·v·vᵀ, where v(1…i−1) = 0 and v(i) = 1.
 * {@link dorglq} forms Q, and {@link dormlq} applies it.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, L, and right of the diagonal in row i the elements
 *   v(i+1…n) of H(i).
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
export function dgelqf(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = m > 0 && n > 0 ? m : 1;
  const illegal = check('dgelqf').query(lwork === -1).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    onAdjoint('inout', m, n, a, lda, (adjoint, ld) => factorQr(n, m, adjoint, 0, ld, tau, 0, blockWidth('GELQF', m, n)));
  }
  reportWorkSize(work, least);
  return 0;
}
