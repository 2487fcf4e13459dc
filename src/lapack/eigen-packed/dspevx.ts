// @twins s c:chpevx z:zhpevx
import { packedSymmetric } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Job, type Uplo, type ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { solveSymmetric } from '../eigen-symmetric/d-reduction.js';
import { chosenCount, orderIf } from '../shared/spectral/arguments.js';
import { chosenColumnsIf } from '../shared/spectral/d-destination.js';
import { byBisection } from '../spectrum/by-bisection.js';
import { wanted } from '../spectrum/selection.js';

/**
 * Finds chosen eigenvalues and eigenvectors of a symmetric matrix in packed storage, by bisection and inverse
 * iteration.
 *
 * It reduces A to tridiagonal form as {@link dsptrd} does, and solves that as {@link dstebz} and {@link dstein} do. If
 * all are wanted and `abstol` is not positive, it takes {@link dstedc}.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n(n + 1)/2`. The triangle of A, packed by columns. It may be overwritten.
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) The absolute error that an eigenvalue may have. Zero or less asks for roundoff times the norm;
 *   twice the underflow threshold asks for all the accuracy there is.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`, real. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × m`. If `jobz` is `'V'`, the orthonormal eigenvectors, in the order of their
 *   eigenvalues. For an interval, n columns are always enough.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `8n`.
 * @param iwork - (workspace) Extent `5n`.
 * @param ifail - (out) Extent `n`. If `jobz` is `'V'`: the vectors that did not converge, counted from 1, and then
 *   zeros, m entries in all.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `uplo` (3), `n` (4), `vu` (7), `il` (8), `iu` (9) or
 *   `ldz` (14).
 * - `i` > 0: i eigenvectors did not converge; or an entry is not finite, and m = 0.
 * @category Eigenvalues, symmetric packed
 */
export function dspevx(
  jobz: Job, range: ValueRange, uplo: Uplo, n: number, ap: Float64Array, vl: number, vu: number, il: number, iu: number,
  abstol: number, m: Ref<number>, w: Float64Array, z: Float64Array, ldz: number, work: Float64Array, iwork: Int32Array,
  ifail: Int32Array, info?: Ref<number>,
): number {
  const chosen = chosenCount(range, n, il, iu);
  const illegal = check('dspevx').flag('jobz', jobz, 'NV').flag('range', range, 'AVI').flag('uplo', uplo, 'UL')
    .size('n', n).packed('ap', ap, n, 'out').bounds(range, n, vl, vu, il, iu).real('abstol', abstol).ref('m', m)
    .reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), chosen, ldz, 'out').reals('work', work, 8 * n, 'out')
    .integers('iwork', iwork, 5 * n, 'out').integers('ifail', ifail, orderIf(jobz, n), 'out').info(info);
  if (illegal) return illegal;

  const solver = byBisection(wanted(range, vl, vu, il, iu), abstol, m, ifail);
  const A = packedSymmetric(uplo, HERMITIAN, n, ap);
  const Z = chosenColumnsIf(jobz, 'dspevx', 'z', n, z, ldz);
  return report(info, solveSymmetric(A, solver, w, Z));
}
