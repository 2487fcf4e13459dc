import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockWidth } from './blocking.js';
import { IN_COLUMNS } from './d-multiply-by-q.js';
import { formReversedQ } from './d-reversed.js';

/**
 * Forms the trailing columns of the orthogonal matrix Q = H(k)···H(1) of {@link dgeqlf}.
 *
 * @param m - (in) The order of Q; m ≥ 0.
 * @param n - (in) The columns to form; 0 ≤ n ≤ m.
 * @param k - (in) The number of reflectors; 0 ≤ k ≤ n.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors in the last k columns, as from {@link dgeqlf}; on
 *   exit, the last n columns of Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `k` (3), `lda` (5) or `lwork` (8).
 * @category Orthogonal
 */
export function dorgql(
  m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = Math.max(1, n);
  const illegal = check('dorgql').query(lwork === -1).size('m', m).size('n', n).legalIf(!(n > m))
    .size('k', k).legalIf(!(k > Math.min(m, n))).matrix('a', a, m, n, lda, 'out').vector('tau', tau, k)
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) formReversedQ(IN_COLUMNS, m, n, k, a, lda, tau, blockWidth('ORGQL', m, n, k));
  reportWorkSize(work, least);
  return 0;
}
