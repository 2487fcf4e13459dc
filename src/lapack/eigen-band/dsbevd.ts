// @twins s c:chbevd z:zhbevd
import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { byDivision } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { leastFor, orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solveBand } from './d-band-eigenpairs.js';

/**
 * Finds the eigenvalues and eigenvectors of a symmetric band matrix, by divide and conquer.
 *
 * It reduces A to tridiagonal form as {@link dsbtrd} does, and solves that as {@link dstedc} does.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`. If `jobz` is `'V'`, the orthonormal eigenvectors, in the order of their
 *   eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1 + 5n + 2n² with vectors and 2n without, or 1 if n ≤ 1. More is
 *   no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 3 + 5n with vectors and 1 without, or 1 if n ≤ 1. With -1, the
 *   call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `kd` (4), `ldab` (6), `ldz` (9), `lwork` (11) or
 *   `liwork` (13).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Eigenvalues, symmetric band
 */
export function dsbevd(
  jobz: Job, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, w: Float64Array, z: Float64Array,
  ldz: number, work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = leastFor(jobz, n, 1 + 5 * n + 2 * n * n, 2 * n);
  const leastIntegers = leastFor(jobz, n, 3 + 5 * n, 1);
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dsbevd').query(isQuery).flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .size('kd', kd).matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), n, ldz, 'out').work(work, lwork, least).integerWork(iwork, liwork, leastIntegers)
    .info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab);
  const Z = columnsIf(jobz, n, z, ldz);
  const failed = isQuery ? 0 : solveBand(A, byDivision(n), w, Z);
  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
