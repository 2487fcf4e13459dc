import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reduceInPlace } from './d-reduction.js';

/**
 * Reduces a general matrix to real bidiagonal form, B = Qᵀ·A·P, one row and column at a time. The result is as from
 * {@link dgebrd}.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, B and the reflectors.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param d - (out) Extent `min(m, n)`, real. The diagonal of B.
 * @param e - (out) Extent `min(m, n) - 1`, real. The entries beside it.
 * @param tauq - (out) Extent `min(m, n)`. The factor tau of each reflector of Q.
 * @param taup - (out) Extent `min(m, n)`. Those of P.
 * @param work - (workspace) Extent `max(m, n)`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2) or `lda` (4).
 * @category Bidiagonal
 */
export function dgebd2(
  m: number, n: number, a: Float64Array, lda: number, d: Float64Array, e: Float64Array, tauq: Float64Array,
  taup: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const k = Math.min(m, n);
  const illegal = check('dgebd2').size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out').reals('d', d, k, 'out')
    .reals('e', e, k - 1, 'out').vector('tauq', tauq, k, 'out').vector('taup', taup, k, 'out')
    .vector('work', work, k > 0 ? Math.max(m, n) : 0, 'out').info(info);
  if (illegal) return illegal;

  reduceInPlace(m, n, a, lda, d, e, tauq, taup, 1);
  return 0;
}
