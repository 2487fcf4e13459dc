// @twins s c:cheevd_2stage z:zheevd_2stage
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, HERMITIAN, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveInTwoStages } from './d-two-stages.js';

/**
 * Finds the eigenvalues of a symmetric matrix, by the QR iteration.
 *
 * It reduces A to a band and then to tridiagonal form, as {@link dsytrd_2stage} does. That pays for large matrices, and
 * gains most from threads.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. As in LAPACK, the two-stage drivers have no other job.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. The triangle of A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 2n + 1, or 1 if n ≤ 1. More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 1. With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `lda` (5), `lwork` (8) or `liwork` (10).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Eigenvalues, symmetric
 */
export function dsyevd_2stage(
  jobz: Flag<'N'>, uplo: Uplo, n: number, a: Float64Array, lda: number, w: Float64Array, work: Float64Array,
  lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = n <= 1 ? 1 : 2 * n + 1;
  const leastIntegers = 1;
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dsyevd_2stage').query(isQuery).flag('jobz', jobz, 'N').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).reals('w', w, n, 'out').work(work, lwork, least)
    .integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const failed = isQuery ? 0 : solveInTwoStages(A, BY_QR, w);
  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
