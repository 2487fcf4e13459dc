// @twins s c:chetrd_2stage z:zhetrd_2stage
// @complex doc "kd = 32" as "kd = 16"
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { onBandCopy } from '../eigen-band/d-hermitian-band.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { BANDWIDTH, firstStage } from './d-two-stages.js';

/**
 * Reduces a symmetric matrix to real tridiagonal form, T = Qᵀ·A·Q, in two stages: to a band as {@link dsytrd_sy2sb}
 * does, with kd = 32, and then as {@link dsytrd_sb2st} does.
 *
 * @param vect - (in) `'N'`. As in LAPACK, the second stage keeps no reflectors.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, the band and the reflectors of the first
 *   stage.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param d - (out) Extent `n`, real. The diagonal of T.
 * @param e - (out) Extent `n - 1`, real. The entries beside it.
 * @param tau - (out) Extent `n - kd`. The factor tau of each of those reflectors.
 * @param hous2 - (workspace) Extent `max(1, lhous2)`. On exit, its first element is the best `lhous2`.
 * @param lhous2 - (in) The extent of `hous2`; at least 1. With -1, the call is a query too.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `vect` (1), `uplo` (2), `n` (3), `lda` (5), `lhous2` (10) or `lwork` (12).
 * @category Eigenvalues, symmetric
 */
export function dsytrd_2stage(
  vect: Flag<'N'>, uplo: Uplo, n: number, a: Float64Array, lda: number, d: Float64Array, e: Float64Array,
  tau: Float64Array, hous2: Float64Array, lhous2: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const isQuery = lhous2 === -1 || lwork === -1;
  const illegal = check('dsytrd_2stage').query(isQuery).flag('vect', vect, 'N').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).reals('d', d, n, 'out').reals('e', e, n - 1, 'out')
    .vector('tau', tau, n - BANDWIDTH, 'out').secondSizedWork('hous2', hous2, lhous2, 1).work(work, lwork, 1)
    .info(info);
  if (illegal) return illegal;

  if (!isQuery) {
    const band = firstStage(fullSymmetric(uplo, HERMITIAN, n, a, lda), BANDWIDTH, tau);
    onBandCopy(band, (copy) => copy.tridiagonalize(d, e));
  }
  reportWorkSize(hous2, 1);
  reportWorkSize(work, 1);
  return 0;
}
