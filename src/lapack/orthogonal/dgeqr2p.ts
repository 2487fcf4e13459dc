import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { factorQr } from './d-qr.js';
import { NON_NEGATIVE } from './d-reflector.js';

/**
 * Factors a general matrix as A = Q·R, as {@link dgeqrfp} does, but one column at a time.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, R, and below the diagonal in column i the elements
 *   v(i+1…m) of H(i).
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (out) Extent `min(m, n)`. The factor tau of each reflector.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2) or `lda` (4).
 * @category Orthogonal
 */
export function dgeqr2p(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dgeqr2p').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').vector('work', work, m > 0 ? n : 0, 'out').info(info);
  if (!illegal) factorQr(m, n, a, 0, lda, tau, 0, 1, NON_NEGATIVE);
  return illegal;
}
