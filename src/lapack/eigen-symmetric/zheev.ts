import { fullSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { HERMITIAN, type Job, letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { solveSymmetric } from './derived/z-reduction.js';

/**
 * Finds the eigenvalues and eigenvectors of a Hermitian matrix, by the QR iteration.
 *
 * It reduces A to tridiagonal form as {@link zhetrd} does, and solves that as {@link zsteqr} does. For the vectors of a
 * large matrix, {@link zheevd} is quicker.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, the triangle of A. On exit, if `jobz` is
 *   `'V'`, the orthonormal eigenvectors, in the order of their eigenvalues.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n - 1). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `3n - 2`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `lda` (5) or `lwork` (8).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * @category Eigenvalues, symmetric
 */
export function zheev(
  jobz: Job, uplo: Uplo, n: number, a: Float64Array, lda: number, w: Float64Array, work: Float64Array, lwork: number,
  rwork: Float64Array, info?: Ref<number>,
): number {
  const least = Math.max(1, 2 * n - 1);
  const illegal = check('zheev').query(lwork === -1).flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', letter(jobz) === 'V' ? undefined : inTriangle(uplo)).reals('w', w, n, 'out')
    .work(work, lwork, least).reals('rwork', rwork, 3 * n - 2, 'out').info(info);
  if (illegal) return illegal;

  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const Z = columnsIf(jobz, n, a, lda);
  const failed = lwork === -1 ? 0 : solveSymmetric(A, BY_QR, w, Z);
  reportWorkSize(work, least);
  return report(info, failed);
}
