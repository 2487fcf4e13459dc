import { packedSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { solveSymmetric } from '../eigen-symmetric/derived/z-reduction.js';
import { byDivision } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { reportWorkSize, storableSize } from '../shared/blocking/derived/z-work-size.js';
import { leastFor, orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';

/**
 * Finds the eigenvalues and eigenvectors of a Hermitian matrix in packed storage, by divide and conquer.
 *
 * It reduces A to tridiagonal form as {@link zhptrd} does, and solves that as {@link zstedc} does.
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
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least 2n with vectors and n without, or 1 if n ≤ 1. More is no faster.
 *   With -1, the call only puts the best value in `work`.
 * @param rwork - (workspace) Extent `max(1, lrwork)`, real. On exit, its first element is the best `lrwork`.
 * @param lrwork - (in) The extent of `rwork`; at least 1 + 5n + 2n² with vectors and n without, or 1 if n ≤ 1. With -1,
 *   the call is a query too.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least 3 + 5n with vectors and 1 without, or 1 if n ≤ 1. With -1, the
 *   call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `ldz` (7), `lwork` (9), `lrwork` (11) or
 *   `liwork` (13).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Eigenvalues, symmetric packed
 */
export function zhpevd(
  jobz: Job, uplo: Uplo, n: number, ap: Float64Array, w: Float64Array, z: Float64Array, ldz: number, work: Float64Array,
  lwork: number, rwork: Float64Array, lrwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = leastFor(jobz, n, 2 * n, n);
  const leastReals = leastFor(jobz, n, 1 + 5 * n + 2 * n * n, n);
  const leastIntegers = leastFor(jobz, n, 3 + 5 * n, 1);
  const isQuery = lwork === -1 || lrwork === -1 || liwork === -1;
  const illegal = check('zhpevd').query(isQuery).flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .packed('ap', ap, n, 'out').reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), n, ldz, 'out')
    .work(work, lwork, least).realWork('rwork', rwork, lrwork, leastReals).integerWork(iwork, liwork, leastIntegers)
    .info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, HERMITIAN, n, ap);
  const Z = columnsIf(jobz, n, z, ldz);
  const failed = isQuery ? 0 : solveSymmetric(A, byDivision(n), w, Z);
  reportWorkSize(work, least);
  rwork[0] = storableSize(leastReals);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
