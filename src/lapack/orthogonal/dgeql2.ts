import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { IN_COLUMNS } from './d-multiply-by-q.js';
import { factorReversed } from './d-reversed.js';

/**
 * Factors a general matrix as A = Q·L, as {@link dgeqlf} does, one column at a time.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, L and the reflectors, as from {@link dgeqlf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (out) Extent `min(m, n)`. The factor tau of each reflector.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2) or `lda` (4).
 * @category Orthogonal
 */
export function dgeql2(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dgeql2').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, Math.min(m, n), 'out').vector('work', work, m > 0 ? n : 0, 'out').info(info);
  if (!illegal) factorReversed(IN_COLUMNS, m, n, a, lda, tau, 1);
  return illegal;
}
