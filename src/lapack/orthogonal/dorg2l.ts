import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_COLUMNS } from './d-multiply-by-q.js';
import { formReversedQ } from './d-reversed.js';

/**
 * Forms the trailing columns of the Q of {@link dgeqlf}, as {@link dorgql} does, but one reflector at a time.
 *
 * @param m - (in) The order of Q; m ≥ 0.
 * @param n - (in) The columns to form; 0 ≤ n ≤ m.
 * @param k - (in) The number of reflectors; 0 ≤ k ≤ n.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors in the last k columns, as from {@link dgeqlf}; on
 *   exit, the last n columns of Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `k` (3) or `lda` (5).
 * @category Orthogonal
 */
export function dorg2l(
  m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dorg2l').size('m', m).size('n', n).legalIf(!(n > m))
    .size('k', k).legalIf(!(k > Math.min(m, n))).matrix('a', a, m, n, lda, 'out').vector('tau', tau, k)
    .vector('work', work, n, 'out').info(info);
  if (!illegal) formReversedQ(IN_COLUMNS, m, n, k, a, lda, tau, 1);
  return illegal;
}
