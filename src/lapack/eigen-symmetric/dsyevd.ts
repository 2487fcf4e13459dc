// @twins s c:cheevd z:zheevd
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { byDivision } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { leastFor } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solveSymmetric } from './d-reduction.js';

/**
 * Finds the eigenvalues and eigenvectors of a symmetric matrix, by divide and conquer.
 *
 * It reduces A to tridiagonal form as {@link dsytrd} does, and solves that as {@link dstedc} does.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A. On exit, if `jobz` is `'V'`, the orthonormal
 *   eigenvectors, in the order of their eigenvalues.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1 + 6n + 2n² with vectors and 2n + 1 without, or 1 if n ≤ 1. More
 *   is no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 3 + 5n with vectors and 1 without, or 1 if n ≤ 1. With -1, the
 *   call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `lda` (5), `lwork` (8) or `liwork` (10).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Eigenvalues, symmetric
 */
export function dsyevd(
  jobz: Job, uplo: Uplo, n: number, a: Float64Array, lda: number, w: Float64Array, work: Float64Array, lwork: number,
  iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = leastFor(jobz, n, 1 + 6 * n + 2 * n * n, 2 * n + 1);
  const leastIntegers = leastFor(jobz, n, 3 + 5 * n, 1);
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dsyevd').query(isQuery).flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', letter(jobz) === 'V' ? undefined : inTriangle(uplo)).reals('w', w, n, 'out')
    .work(work, lwork, least).integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const Z = columnsIf(jobz, n, a, lda);
  const failed = isQuery ? 0 : solveSymmetric(A, byDivision(n), w, Z);
  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
