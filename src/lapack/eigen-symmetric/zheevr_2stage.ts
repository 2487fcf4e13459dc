import { fullSymmetric } from '../../blas/kernels/derived/z-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Flag, HERMITIAN, type Uplo, type ValueRange } from '../../core/flags.js';
import { type Ref, ref, report } from '../../core/ref.js';
import { check, ULP } from '../../core/z-precision.js';
import { reportWorkSize, storableSize } from '../shared/blocking/derived/z-work-size.js';
import { supportIn } from '../shared/spectral/arguments.js';
import { byRepresentations } from '../spectrum/by-representations.js';
import { wanted } from '../spectrum/selection.js';
import { solveInTwoStages } from './derived/z-two-stages.js';

/**
 * Finds chosen eigenvalues of a Hermitian matrix, by bisection.
 *
 * It reduces A to a band and then to tridiagonal form, as {@link zhetrd_2stage} does. That pays for large matrices, and
 * gains most from threads.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. As in LAPACK, the two-stage drivers have no other job.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. The triangle of A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) If it is at most 2n times the machine precision, eigenvalues have high relative accuracy where
 *   the tridiagonal matrix defines them so. Otherwise, they are accurate to roundoff times the norm.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `0`, complex, interleaved. Not referenced.
 * @param ldz - (in) At least 1.
 * @param isuppz - (out) Not referenced.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `max(1, lrwork)`, real. On exit, its first element is the best `lrwork`.
 * @param lrwork - (in) The extent of `rwork`; at least max(1, 24n). With -1, the call is a query too.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least max(1, 10n). With -1, the call is a query too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `uplo` (3), `n` (4), `lda` (6), `vu` (8), `il` (9),
 *   `iu` (10), `ldz` (15), `lwork` (18), `lrwork` (20) or `liwork` (22).
 * - `i` > 0: an entry is not finite, and m = 0.
 * @category Eigenvalues, symmetric
 */
export function zheevr_2stage(
  jobz: Flag<'N'>, range: ValueRange, uplo: Uplo, n: number, a: Float64Array, lda: number, vl: number, vu: number,
  il: number, iu: number, abstol: number, m: Ref<number>, w: Float64Array, z: Float64Array, ldz: number,
  isuppz: Int32Array, work: Float64Array, lwork: number, rwork: Float64Array, lrwork: number, iwork: Int32Array,
  liwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, 2 * n);
  const leastReals = Math.max(1, 24 * n);
  const leastIntegers = Math.max(1, 10 * n);
  const isQuery = lwork === -1 || lrwork === -1 || liwork === -1;
  const illegal = check('zheevr_2stage').query(isQuery).flag('jobz', jobz, 'N').flag('range', range, 'AVI')
    .flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .bounds(range, n, vl, vu, il, iu).real('abstol', abstol).ref('m', m).reals('w', w, n, 'out')
    .matrix('z', z, 0, 0, ldz, 'unused').integers('isuppz', isuppz, 0).work(work, lwork, least)
    .realWork('rwork', rwork, lrwork, leastReals).integerWork(iwork, liwork, leastIntegers).info(info);
  if (illegal) return illegal;

  const accurate = ref(abstol <= 2 * n * ULP);
  const solver = byRepresentations(wanted(range, vl, vu, il, iu), m, accurate, supportIn('zheevr_2stage', isuppz));
  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const failed = isQuery ? 0 : solveInTwoStages(A, solver, w);
  reportWorkSize(work, least);
  rwork[0] = storableSize(leastReals);
  iwork[0] = leastIntegers;
  return report(info, failed);
}
