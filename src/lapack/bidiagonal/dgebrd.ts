import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { panelWidth, reduceInPlace } from './d-reduction.js';

/**
 * Reduces a general matrix to real bidiagonal form, B = Qᵀ·A·P, which is upper if m ≥ n, and otherwise lower.
 *
 * Q and P are products of reflectors. Below B lie those of Q, as from {@link dgeqrf}, and right of B those of Pᵀ, as
 * from {@link dgelqf}. {@link dorgbr} forms them, and {@link dormbr} applies them.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, B and the reflectors.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param d - (out) Extent `min(m, n)`, real. The diagonal of B.
 * @param e - (out) Extent `min(m, n) - 1`, real. The entries beside it.
 * @param tauq - (out) Extent `min(m, n)`. The factor tau of each reflector of Q.
 * @param taup - (out) Extent `min(m, n)`. Those of P.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(m, n), or 1 if A is empty. More is no faster. With -1, the
 *   call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `lda` (4) or `lwork` (10).
 * @category Bidiagonal
 */
export function dgebrd(
  m: number, n: number, a: Float64Array, lda: number, d: Float64Array, e: Float64Array, tauq: Float64Array,
  taup: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const k = Math.min(m, n), least = k > 0 ? Math.max(m, n) : 1;
  const illegal = check('dgebrd').query(lwork === -1).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .reals('d', d, k, 'out').reals('e', e, k - 1, 'out').vector('tauq', tauq, k, 'out').vector('taup', taup, k, 'out')
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) reduceInPlace(m, n, a, lda, d, e, tauq, taup, panelWidth(k));
  reportWorkSize(work, least);
  return 0;
}
