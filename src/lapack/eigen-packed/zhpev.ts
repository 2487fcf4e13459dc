import { packedSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { solveSymmetric } from '../eigen-symmetric/derived/z-reduction.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';

/**
 * Finds the eigenvalues and eigenvectors of a Hermitian matrix in packed storage, by the QR iteration.
 *
 * It reduces A to tridiagonal form as {@link zhptrd} does, and solves that as {@link zsteqr} does. For the vectors of a
 * large matrix, {@link zhpevd} is quicker.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n(n + 1)/2`, complex, interleaved. The triangle of A, packed by columns. It may be
 *   overwritten.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`, complex, interleaved. If `jobz` is `'V'`, the orthonormal eigenvectors, in the
 *   order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `2n - 1`, complex, interleaved.
 * @param rwork - (workspace) Extent `3n - 2`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3) or `ldz` (7).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * @category Eigenvalues, symmetric packed
 */
export function zhpev(
  jobz: Job, uplo: Uplo, n: number, ap: Float64Array, w: Float64Array, z: Float64Array, ldz: number, work: Float64Array,
  rwork: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('zhpev').flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .packed('ap', ap, n, 'out').reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), n, ldz, 'out')
    .vector('work', work, 2 * n - 1, 'out').reals('rwork', rwork, 3 * n - 2, 'out').info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, HERMITIAN, n, ap);
  const Z = columnsIf(jobz, n, z, ldz);
  return report(info, solveSymmetric(A, BY_QR, w, Z));
}
