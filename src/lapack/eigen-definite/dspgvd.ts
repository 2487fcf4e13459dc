// @twins s c:chpgvd z:zhpgvd
import { packedSymmetric } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { byDivision } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { leastFor, orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solvePencil } from './d-pencil.js';

/**
 * Finds the eigenvalues and eigenvectors of a generalized problem, by divide and conquer. A is a symmetric matrix in
 * packed storage, and so is B, which is positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link dspgst} does, and solves that as {@link dspevd} does.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ap - (in, out) Extent `n(n + 1)/2`. The triangle of A, packed by columns. It may be overwritten.
 * @param bp - (in, out) Extent `n(n + 1)/2`. On entry, that of B; on exit, its Cholesky factor, as from {@link dpptrf}.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`. If `jobz` is `'V'`, the eigenvectors Z, with Zᵀ·B·Z = I (for type 3, Zᵀ·B⁻¹·Z =
 *   I), in the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1 + 6n + 2n² with vectors and 2n without, or 1 if n ≤ 1. More is
 *   no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 3 + 5n with vectors and 1 without, or 1 if n ≤ 1. With -1, the
 *   call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `jobz` (2), `uplo` (3), `n` (4), `ldz` (9), `lwork` (11) or
 *   `liwork` (13).
 * - `i` in 1…n: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * - `n + i`: B is not positive definite; its factorization stopped in row i.
 * @category Eigenvalues, generalized definite
 */
export function dspgvd(
  itype: number, jobz: Job, uplo: Uplo, n: number, ap: Float64Array, bp: Float64Array, w: Float64Array, z: Float64Array,
  ldz: number, work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = leastFor(jobz, n, 1 + 6 * n + 2 * n * n, 2 * n);
  const leastIntegers = leastFor(jobz, n, 3 + 5 * n, 1);
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dspgvd').query(isQuery).size('itype', itype, 1).legalIf(!(itype > 3)).flag('jobz', jobz, 'NV')
    .flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, 'out').packed('bp', bp, n, 'out').reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), n, ldz, 'out').work(work, lwork, least).integerWork(iwork, liwork, leastIntegers)
    .info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, HERMITIAN, n, ap);
  const B = packedSymmetric(uplo, HERMITIAN, n, bp);
  const Z = columnsIf(jobz, n, z, ldz);
  const failed = isQuery ? 0 : solvePencil(itype, A, B, byDivision(n), w, Z);
  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
