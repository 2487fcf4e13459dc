// @twins s c:cheev z:zheev
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solveSymmetric } from './d-reduction.js';

/**
 * Finds the eigenvalues and eigenvectors of a symmetric matrix, by the QR iteration.
 *
 * It reduces A to tridiagonal form as {@link dsytrd} does, and solves that as {@link dsteqr} does. For the vectors of a
 * large matrix, {@link dsyevd} is quicker.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A. On exit, if `jobz` is `'V'`, the orthonormal
 *   eigenvectors, in the order of their eigenvalues.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3n - 1). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `lda` (5) or `lwork` (8).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * @category Eigenvalues, symmetric
 */
export function dsyev(
  jobz: Job, uplo: Uplo, n: number, a: Float64Array, lda: number, w: Float64Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = Math.max(1, 3 * n - 1);
  const illegal = check('dsyev').query(lwork === -1).flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', letter(jobz) === 'V' ? undefined : inTriangle(uplo)).reals('w', w, n, 'out')
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const Z = columnsIf(jobz, n, a, lda);
  const failed = lwork === -1 ? 0 : solveSymmetric(A, BY_QR, w, Z);
  reportWorkSize(work, least);
  return report(info, failed);
}
