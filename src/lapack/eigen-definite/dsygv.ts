// @twins s c:chegv z:zhegv
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solvePencil } from './d-pencil.js';

/**
 * Finds the eigenvalues and eigenvectors of a generalized problem, by the QR iteration. A is a symmetric matrix, and so
 * is B, which is positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link dsygst} does, and solves that as {@link dsyev} does.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A. On exit, if `jobz` is `'V'`, the eigenvectors Z,
 *   with Zᵀ·B·Z = I (for type 3, Zᵀ·B⁻¹·Z = I), in the order of their eigenvalues.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, the triangle of B; on exit, its Cholesky factor, as from
 *   {@link dpotrf}.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3n - 1). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `jobz` (2), `uplo` (3), `n` (4), `lda` (6), `ldb` (8) or `lwork` (11).
 * - `i` in 1…n: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * - `n + i`: B is not positive definite; its factorization stopped in row i.
 * @category Eigenvalues, generalized definite
 */
export function dsygv(
  itype: number, jobz: Job, uplo: Uplo, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  w: Float64Array, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, 3 * n - 1);
  const illegal = check('dsygv').query(lwork === -1).size('itype', itype, 1).legalIf(!(itype > 3))
    .flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', letter(jobz) === 'V' ? undefined : inTriangle(uplo))
    .matrix('b', b, n, n, ldb, 'out', inTriangle(uplo)).reals('w', w, n, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const B = fullSymmetric(uplo, HERMITIAN, n, b, ldb);
  const Z = columnsIf(jobz, n, a, lda);
  const failed = lwork === -1 ? 0 : solvePencil(itype, A, B, BY_QR, w, Z);
  reportWorkSize(work, least);
  return report(info, failed);
}
