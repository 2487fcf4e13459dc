import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { formHessenbergQ, hessenbergReflectors } from './d-reduction.js';

/**
 * Forms the orthogonal matrix Q of {@link dgehrd}.
 *
 * @param n - (in) The order of Q; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link dgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ n, or if n = 0, ilo = 1 and ihi = 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the reflectors; on exit, Q.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param tau - (in) Extent `n - 1`. The factor tau of each reflector.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, ihi − ilo). More is no faster. With -1, the call only puts
 *   the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `ilo` (2), `ihi` (3), `lda` (5) or `lwork` (8).
 * @category Hessenberg
 */
export function dorghr(
  n: number, ilo: number, ihi: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array,
  lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, ihi - ilo);
  const illegal = check('dorghr').query(lwork === -1).size('n', n).size('ilo', ilo, 1).legalIf(!(ilo > Math.max(1, n)))
    .size('ihi', ihi, Math.min(ilo, n)).legalIf(!(ihi > n)).matrix('a', a, n, n, lda, 'out').vector('tau', tau, n - 1)
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const core = { first: ilo - 1, end: ihi };
  if (lwork !== -1) formHessenbergQ(n, core, hessenbergReflectors(core, a, 0, lda, tau, 0), a, lda);
  reportWorkSize(work, least);
  return 0;
}
