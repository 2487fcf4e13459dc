import { bandSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { HERMITIAN, type Job, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { byDivision } from '../eigen-tridiagonal/derived/z-eigenpairs.js';
import { reportWorkSize, storableSize } from '../shared/blocking/derived/z-work-size.js';
import { leastFor, orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { solveBandPencil } from './derived/z-band-pencil.js';

/**
 * Finds the eigenvalues and eigenvectors of a generalized problem, A·x = λ·B·x, by divide and conquer. A is a Hermitian
 * band matrix, and so is B, which is positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link zhbgst} does, and solves that as {@link zhbevd} does.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param ka - (in) The diagonals of A beside the main one, in the triangle that is stored; ka ≥ 0.
 * @param kb - (in) Those of B; 0 ≤ kb ≤ ka.
 * @param ab - (in, out) Extent `ldab × n`, complex, interleaved. On entry, the band of A: counting from 1, A(i,j) is in
 *   column j, in row ka + 1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. It may be overwritten.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ ka + 1.
 * @param bb - (in, out) Extent `ldbb × n`, complex, interleaved. On entry, the band of B, stored likewise; on exit, its
 *   split factor, as from {@link zpbstf}.
 * @param ldbb - (in) The leading dimension of `bb`; ldbb ≥ kb + 1.
 * @param w - (out) Extent `n`, real. The eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × n`, complex, interleaved. If `jobz` is `'V'`, the eigenvectors Z, with Zᴴ·B·Z = I, in
 *   the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least 2n² with vectors and n without, or 1 if n ≤ 1. More is no faster.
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
 * - `-i`: argument i is illegal: `jobz` (1), `uplo` (2), `n` (3), `ka` (4), `kb` (5), `ldab` (7), `ldbb` (9),
 *   `ldz` (12), `lwork` (14), `lrwork` (16) or `liwork` (18).
 * - `i` in 1…n: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * - `n + i`: B is not positive definite; its factorization stopped in row i.
 * @category Eigenvalues, generalized definite
 */
export function zhbgvd(
  jobz: Job, uplo: Uplo, n: number, ka: number, kb: number, ab: Float64Array, ldab: number, bb: Float64Array,
  ldbb: number, w: Float64Array, z: Float64Array, ldz: number, work: Float64Array, lwork: number, rwork: Float64Array,
  lrwork: number, iwork: Int32Array, liwork: number, info?: Ref<number>,
): number {
  const least = leastFor(jobz, n, 2 * n * n, n);
  const leastReals = leastFor(jobz, n, 1 + 5 * n + 2 * n * n, n);
  const leastIntegers = leastFor(jobz, n, 3 + 5 * n, 1);
  const isQuery = lwork === -1 || lrwork === -1 || liwork === -1;
  const illegal = check('zhbgvd').query(isQuery).flag('jobz', jobz, 'NV').flag('uplo', uplo, 'UL').size('n', n)
    .size('ka', ka).size('kb', kb).legalIf(!(kb > ka)).matrix('ab', ab, ka + 1, n, ldab, 'out', inHalfBand(uplo, n, ka))
    .matrix('bb', bb, kb + 1, n, ldbb, 'out', inHalfBand(uplo, n, kb)).reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), n, ldz, 'out').work(work, lwork, least)
    .realWork('rwork', rwork, lrwork, leastReals).integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, ka, ab, ldab);
  const B = bandSymmetric(uplo, HERMITIAN, n, kb, bb, ldbb);
  const Z = columnsIf(jobz, n, z, ldz);
  const failed = isQuery ? 0 : solveBandPencil(A, B, byDivision(n), w, Z);
  reportWorkSize(work, least);
  rwork[0] = storableSize(leastReals);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
