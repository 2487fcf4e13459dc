// @twins s c:chbevd_2stage z:zhbevd_2stage
import { bandSymmetric } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, HERMITIAN, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveBand } from './d-band-eigenpairs.js';

/**
 * Finds the eigenvalues of a symmetric band matrix, by the QR iteration.
 *
 * It does the same as {@link dsbevd} without vectors.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. As in LAPACK, the two-stage drivers have no other job.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `0`. Not referenced.
 * @param ldz - (in) At least 1.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 2n, or 1 if n ≤ 1. More is no faster. With -1, the call only puts
 *   the best value in `work`.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 1. With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `kd` (4), `ldab` (6), `ldz` (9), `lwork` (11) or
 *   `liwork` (13).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Eigenvalues, symmetric band
 */
export function dsbevd_2stage(
  jobz: Flag<'N'>, uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, w: Float64Array, z: Float64Array,
  ldz: number, work: Float64Array, lwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = n <= 1 ? 1 : 2 * n;
  const leastIntegers = 1;
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('dsbevd_2stage').query(isQuery).flag('jobz', jobz, 'N').flag('uplo', uplo, 'UL').size('n', n)
    .size('kd', kd).matrix('ab', ab, kd + 1, n, ldab, 'out', inHalfBand(uplo, n, kd)).reals('w', w, n, 'out')
    .matrix('z', z, 0, 0, ldz, 'unused').work(work, lwork, least).integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab);
  const failed = isQuery ? 0 : solveBand(A, BY_QR, w);
  reportWorkSize(work, least);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
