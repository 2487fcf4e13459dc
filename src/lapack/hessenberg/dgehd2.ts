import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reduceToHessenberg } from './d-reduction.js';

/**
 * Reduces a general matrix to upper Hessenberg form, H = Qᵀ·A·Q, one column at a time. The result is as from
 * {@link dgehrd}.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link dgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ n, or if n = 0, ilo = 1 and ihi = 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, H, and the reflectors below it.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param tau - (out) Extent `n - 1`. The factor tau of each reflector, from ilo to ihi − 1.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `ilo` (2), `ihi` (3) or `lda` (5).
 * @category Hessenberg
 */
export function dgehd2(
  n: number, ilo: number, ihi: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dgehd2').size('n', n).size('ilo', ilo, 1).legalIf(!(ilo > Math.max(1, n)))
    .size('ihi', ihi, Math.min(ilo, n)).legalIf(!(ihi > n)).matrix('a', a, n, n, lda, 'out')
    .vector('tau', tau, n - 1, 'out').vector('work', work, n, 'out').info(info);
  if (illegal) return illegal;

  reduceToHessenberg(n, { first: ilo - 1, end: ihi }, a, 0, lda, tau, 0, 1);
  return 0;
}
