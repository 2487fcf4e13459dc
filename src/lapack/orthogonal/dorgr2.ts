import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_ROWS } from './d-multiply-by-q.js';
import { formReversedQ } from './d-reversed.js';

/**
 * Forms the trailing rows of the Q of {@link dgerqf}, as {@link dorgrq} does, but one reflector at a time.
 *
 * @param m - (in) The rows to form; m ≥ 0.
 * @param n - (in) The order of Q; n ≥ m.
 * @param k - (in) The number of reflectors; 0 ≤ k ≤ m.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors in the last k rows, as from {@link dgerqf}; on exit,
 *   the last m rows of Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param work - (workspace) Extent `m`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `k` (3) or `lda` (5).
 * @category Orthogonal
 */
export function dorgr2(
  m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dorgr2').size('m', m).size('n', n).legalIf(!(m > n))
    .size('k', k).legalIf(!(k > Math.min(m, n))).matrix('a', a, m, n, lda, 'out').vector('tau', tau, k)
    .vector('work', work, m, 'out').info(info);
  if (!illegal) formReversedQ(IN_ROWS, m, n, k, a, lda, tau, 1);
  return illegal;
}
