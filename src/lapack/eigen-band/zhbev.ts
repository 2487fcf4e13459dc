import { bandSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { BY_QR } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { solveBand } from './derived/z-band-eigenpairs.js';

/**
 * Finds the eigenvalues and eigenvectors of a Hermitian band matrix, by the QR iteration.
 *
 * It reduces A to tridiagonal form as {@link zhbtrd} does, and solves that as {@link zsteqr} does. For the vectors of a
 * large matrix, {@link zhbevd} is quicker.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`, complex, interleaved. On entry, the band of A: counting from 1, A(i,j) is in
 *   column j, in row kd + 1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`, complex, interleaved. If `jobz` is `'V'`, the orthonormal eigenvectors, in the
 *   order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `n`, complex, interleaved.
 * @param rwork - (workspace) Extent `3n - 2`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `kd` (4), `ldab` (6) or `ldz` (9).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * @category Eigenvalues, symmetric band
 */
export function zhbev(
  jobz: Job, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, w: Float64Array, z: Float64Array,
  ldz: number, work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('zhbev').flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), n, ldz, 'out').vector('work', work, n, 'out')
    .reals('rwork', rwork, 3 * n - 2, 'out').info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab);
  const Z = columnsIf(jobz, n, z, ldz);
  return report(info, solveBand(A, BY_QR, w, Z));
}
