import { fullSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Flag, HERMITIAN, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { solveInTwoStages } from '../eigen-symmetric/derived/z-two-stages.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { solvePencil } from './derived/z-pencil.js';

/**
 * Finds the eigenvalues of a generalized problem, by the QR iteration. A is a Hermitian matrix, and so is B, which is
 * positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link zhegst} does, and solves that as {@link zheev_2stage}
 * does.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param jobz - (in) `'N'`: eigenvalues only. As in LAPACK, the two-stage drivers have no other job.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. The triangle of A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. On entry, the triangle of B; on exit, its Cholesky
 *   factor, as from {@link zpotrf}.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n - 1). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `3n - 2`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `jobz` (2), `uplo` (3), `n` (4), `lda` (6), `ldb` (8) or `lwork` (11).
 * - `i` in 1…n: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * - `n + i`: B is not positive definite; its factorization stopped in row i.
 * @category Eigenvalues, generalized definite
 */
export function zhegv_2stage(
  itype: number, jobz: Flag<'N'>, uplo: Uplo, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  w: Float64Array, work: Float64Array, lwork: number, rwork: Float64Array, info?: Ref<number>,
): number {
  const least = Math.max(1, 2 * n - 1);
  const illegal = check('zhegv_2stage').query(lwork === -1).size('itype', itype, 1).legalIf(!(itype > 3))
    .flag('jobz', jobz, 'N').flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .matrix('b', b, n, n, ldb, 'out', inTriangle(uplo)).reals('w', w, n, 'out').work(work, lwork, least)
    .reals('rwork', rwork, 3 * n - 2, 'out').info(info);
  if (illegal) return illegal;

  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const B = fullSymmetric(uplo, HERMITIAN, n, b, ldb);
  const failed = lwork === -1 ? 0 : solvePencil(itype, A, B, BY_QR, w, undefined, solveInTwoStages);
  reportWorkSize(work, least);
  return report(info, failed);
}
