import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { onAdjoint } from '../orthogonal/d-adjoint.js';
import { inColumns } from '../orthogonal/d-reflectors.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { skippedPlaces } from '../shared/spectral/arguments.js';
import { Reflected } from '../shared/spectral/d-factor.js';

/**
 * Forms the leading columns of Q, or the leading rows of Pᵀ, from the reflectors of {@link dgebrd}.
 *
 * @param vect - (in) `'Q'`: form Q. `'P'`: form Pᵀ.
 * @param m - (in) The rows to form; m ≥ 0.
 * @param n - (in) The columns to form. For Q, min(m, k) ≤ n ≤ m; for Pᵀ, min(n, k) ≤ m ≤ n.
 * @param k - (in) For Q, the columns of the matrix that was reduced; for Pᵀ, its rows; k ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors; on exit, the matrix.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param tau - (in) Extent `min(m, k)` for Q, and `min(n, k)` for Pᵀ. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, min(m, n)). More is no faster. With -1, the call only puts
 *   the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `m` (2), `n` (3), `k` (4), `lda` (6) or `lwork` (9).
 * @category Bidiagonal
 */
export function dorgbr(
  vect: Flag<'Q' | 'P'>, m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const isQ = letter(vect) === 'Q', order = isQ ? m : n, count = isQ ? n : m, least = Math.max(1, count);
  const skipped = skippedPlaces(isQ, order, k), reflectors = Math.min(order - skipped, k);
  const illegal = check('dorgbr').query(lwork === -1).flag('vect', vect, 'QP').size('m', m).size('n', n)
    .legalIf(!(count > order || count < Math.min(order, k))).size('k', k).matrix('a', a, m, n, lda, 'out')
    .vector('tau', tau, reflectors, usedIf(count > 0)).work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const form = (v: Float64Array, ldv: number): void => {
    new Reflected(inColumns(order - skipped, reflectors, v, skipped, ldv, tau, 0), skipped).form(count, v, ldv);
  };
  if (lwork !== -1 && count > 0) {
    if (isQ) form(a, lda);
    else onAdjoint('inout', m, n, a, lda, form);
  }
  reportWorkSize(work, least);
  return 0;
}
