import { packedSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { solvePencil } from './derived/z-pencil.js';

/**
 * Finds the eigenvalues and eigenvectors of a generalized problem, by the QR iteration. A is a Hermitian matrix in
 * packed storage, and so is B, which is positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link zhpgst} does, and solves that as {@link zhpev} does.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ap - (in, out) Extent `n(n + 1)/2`, complex, interleaved. The triangle of A, packed by columns. It may be
 *   overwritten.
 * @param bp - (in, out) Extent `n(n + 1)/2`, complex, interleaved. On entry, that of B; on exit, its Cholesky factor,
 *   as from {@link zpptrf}.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`, complex, interleaved. If `jobz` is `'V'`, the eigenvectors Z, with Zᴴ·B·Z = I (for
 *   type 3, Zᴴ·B⁻¹·Z = I), in the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `2n - 1`, complex, interleaved.
 * @param rwork - (workspace) Extent `3n - 2`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `jobz` (2), `uplo` (3), `n` (4) or `ldz` (9).
 * - `i` in 1…n: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * - `n + i`: B is not positive definite; its factorization stopped in row i.
 * @category Eigenvalues, generalized definite
 */
export function zhpgv(
  itype: number, jobz: Job, uplo: Uplo, n: number, ap: Float64Array, bp: Float64Array, w: Float64Array, z: Float64Array,
  ldz: number, work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('zhpgv').size('itype', itype, 1).legalIf(!(itype > 3)).flag('jobz', jobz, 'NV')
    .flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, 'out').packed('bp', bp, n, 'out').reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), n, ldz, 'out').vector('work', work, 2 * n - 1, 'out')
    .reals('rwork', rwork, 3 * n - 2, 'out').info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, HERMITIAN, n, ap);
  const B = packedSymmetric(uplo, HERMITIAN, n, bp);
  const Z = columnsIf(jobz, n, z, ldz);
  return report(info, solvePencil(itype, A, B, BY_QR, w, Z));
}
