import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { IN_ROWS } from './d-multiply-by-q.js';
import { formReversedQ } from './d-reversed.js';

/**
 * Forms the trailing rows of the orthogonal matrix Q = H(1)ᵀ···H(k)ᵀ of {@link dgerqf}.
 *
 * @param m - (in) The rows to form; m ≥ 0.
 * @param n - (in) The order of Q; n ≥ m.
 * @param k - (in) The number of reflectors; 0 ≤ k ≤ m.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors in the last k rows, as from {@link dgerqf}; on exit,
 *   the last m rows of Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, m). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `k` (3), `lda` (5) or `lwork` (8).
 * @category Orthogonal
 */
export function dorgrq(
  m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = Math.max(1, m);
  const illegal = check('dorgrq').query(lwork === -1).size('m', m).size('n', n).legalIf(!(m > n))
    .size('k', k).legalIf(!(k > Math.min(m, n))).matrix('a', a, m, n, lda, 'out').vector('tau', tau, k)
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) formReversedQ(IN_ROWS, m, n, k, a, lda, tau, blockWidth('ORGRQ', m, n, k));
  reportWorkSize(work, least);
  return 0;
}
