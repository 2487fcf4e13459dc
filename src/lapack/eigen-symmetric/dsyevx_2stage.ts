// @twins s c:cheevx_2stage z:zheevx_2stage
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, HERMITIAN, type Uplo, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { byBisection } from '../spectrum/by-bisection.js';
import { wanted } from '../spectrum/selection.js';
import { solveInTwoStages } from './d-two-stages.js';

/**
 * Finds chosen eigenvalues of a symmetric matrix, by bisection.
 *
 * It reduces A to a band and then to tridiagonal form, as {@link dsytrd_2stage} does. That pays for large matrices, and
 * gains most from threads.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. As in LAPACK, the two-stage drivers have no other job.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. The triangle of A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) The absolute error that an eigenvalue may have. Zero or less asks for roundoff times the norm;
 *   twice the underflow threshold asks for all the accuracy there is.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `0`. Not referenced.
 * @param ldz - (in) At least 1.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 8n, or 1 if n ≤ 1. More is no faster. With -1, the call only puts
 *   the best value in `work`.
 * @param iwork - (workspace) Extent `5n`.
 * @param ifail - (out) Not referenced.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `uplo` (3), `n` (4), `lda` (6), `vu` (8), `il` (9),
 *   `iu` (10), `ldz` (15) or `lwork` (17).
 * - `i` > 0: an entry is not finite, and m = 0.
 * @category Eigenvalues, symmetric
 */
export function dsyevx_2stage(
  jobz: Flag<'N'>, range: ValueRange, uplo: Uplo, n: number, a: Float64Array, lda: number, vl: number, vu: number,
  il: number, iu: number, abstol: number, m: Ref<number>, w: Float64Array, z: Float64Array, ldz: number,
  work: Float64Array, lwork: number, iwork: Int32Array, ifail: Int32Array, info?: Ref<number>,
): number {
  const least = n <= 1 ? 1 : 8 * n;
  const illegal = check('dsyevx_2stage').query(lwork === -1).flag('jobz', jobz, 'N').flag('range', range, 'AVI')
    .flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .bounds(range, n, vl, vu, il, iu).real('abstol', abstol).ref('m', m).reals('w', w, n, 'out')
    .matrix('z', z, 0, 0, ldz, 'unused').work(work, lwork, least).integers('iwork', iwork, 5 * n, 'out')
    .integers('ifail', ifail, 0).info(info);
  if (illegal) return illegal;

  const solver = byBisection(wanted(range, vl, vu, il, iu), abstol, m, ifail);
  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const failed = lwork === -1 ? 0 : solveInTwoStages(A, solver, w);
  reportWorkSize(work, least);
  return report(info, failed);
}
