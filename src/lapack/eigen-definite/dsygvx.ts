// @twins s c:chegvx z:zhegvx
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, type Uplo, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { chosenCount, orderIf } from '../shared/spectral/arguments.js';
import { chosenColumnsIf } from '../shared/spectral/d-destination.js';
import { byBisection } from '../spectrum/by-bisection.js';
import { wanted } from '../spectrum/selection.js';
import { solvePencil } from './d-pencil.js';

/**
 * Finds chosen eigenvalues and eigenvectors of a generalized problem, by bisection and inverse iteration. A is a
 * symmetric matrix, and so is B, which is positive definite.
 *
 * It factors B, reduces the problem to a standard one as {@link dsygst} does, and solves that as {@link dsyevx} does.
 *
 * @param itype - (in) The problem. `1`: A·x = λ·B·x. `2`: A·B·x = λ·x. `3`: B·A·x = λ·x.
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param uplo - (in) `'U'`: the upper triangles of A and B are stored. `'L'`: the lower.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. The triangle of A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, the triangle of B; on exit, its Cholesky factor, as from
 *   {@link dpotrf}.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) The absolute error that an eigenvalue may have. Zero or less asks for roundoff times the norm;
 *   twice the underflow threshold asks for all the accuracy there is.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × m`. If `jobz` is `'V'`, the eigenvectors Z, with Zᵀ·B·Z = I (for type 3, Zᵀ·B⁻¹·Z =
 *   I), in the order of their eigenvalues. For an interval, n columns are always enough.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 8n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param iwork - (workspace) Extent `5n`.
 * @param ifail - (out) Extent `n`. If `jobz` is `'V'`: the vectors that did not converge, counted from 1, and then
 *   zeros, m entries in all.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `itype` (1), `jobz` (2), `range` (3), `uplo` (4), `n` (5), `lda` (7), `ldb` (9),
 *   `vu` (11), `il` (12), `iu` (13), `ldz` (18) or `lwork` (20).
 * - `i` in 1…n: i eigenvectors did not converge; or an entry is not finite, and m = 0.
 * - `n + i`: B is not positive definite; its factorization stopped in row i. Then m = 0.
 * @category Eigenvalues, generalized definite
 */
export function dsygvx(
  itype: number, jobz: Job, range: ValueRange, uplo: Uplo, n: number, a: Float64Array, lda: number, b: Float64Array,
  ldb: number, vl: number, vu: number, il: number, iu: number, abstol: number, m: Ref<number>, w: Float64Array,
  z: Float64Array, ldz: number, work: Float64Array, lwork: number, iwork: Int32Array, ifail: Int32Array,
  info?: Ref<number>,
): number {
  const chosen = chosenCount(range, n, il, iu);
  const least = Math.max(1, 8 * n);
  const illegal = check('dsygvx').query(lwork === -1).size('itype', itype, 1).legalIf(!(itype > 3))
    .flag('jobz', jobz, 'NV').flag('range', range, 'AVI').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).matrix('b', b, n, n, ldb, 'out', inTriangle(uplo))
    .bounds(range, n, vl, vu, il, iu).real('abstol', abstol).ref('m', m).reals('w', w, n, 'out')
    .matrix('z', z, orderIf(jobz, n), chosen, ldz, 'out').work(work, lwork, least)
    .integers('iwork', iwork, 5 * n, 'out').integers('ifail', ifail, orderIf(jobz, n), 'out').info(info);
  if (illegal) return illegal;

  if (lwork !== -1) m.value = 0;
  const solver = byBisection(wanted(range, vl, vu, il, iu), abstol, m, ifail);
  const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  const B = fullSymmetric(uplo, HERMITIAN, n, b, ldb);
  const Z = chosenColumnsIf(jobz, 'dsygvx', 'z', n, z, ldz);
  const failed = lwork === -1 ? 0 : solvePencil(itype, A, B, solver, w, Z);
  reportWorkSize(work, least);
  return report(info, failed);
}
