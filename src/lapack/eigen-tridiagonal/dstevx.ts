// @twins s
import { check } from '../../core/d-precision.js';
import type { Job, ValueRange } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { chosenCount, orderIf } from '../shared/spectral/arguments.js';
import { fromDiagonals } from '../shared/spectral/d-condensed.js';
import { chosenColumnsIf } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { byBisection } from '../spectrum/by-bisection.js';
import { wanted } from '../spectrum/selection.js';
import { findEigenpairs } from './d-eigenpairs.js';

/**
 * Finds chosen eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by bisection and inverse iteration.
 *
 * It solves as {@link dstebz} and {@link dstein} do. If all are wanted and `abstol` is not positive, it takes
 * {@link dstedc}.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param range - (in) `'A'`: all eigenvalues. `'V'`: those in (vl, vu]. `'I'`: the il-th to the iu-th, from the least.
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`. The diagonal of T. It may be overwritten.
 * @param e - (in, out) Extent `n - 1`. The entries beside the diagonal. It may be overwritten.
 * @param vl - (in) If `range` is `'V'`, the lower end of the interval.
 * @param vu - (in) Its upper end; vu > vl.
 * @param il - (in) If `range` is `'I'`, the first index, counted from 1.
 * @param iu - (in) The last index; 1 ≤ il ≤ iu ≤ n, or if n = 0, il = 1 and iu = 0.
 * @param abstol - (in) The absolute error that an eigenvalue may have. Zero or less asks for roundoff times the norm;
 *   twice the underflow threshold asks for all the accuracy there is.
 * @param m - (out) How many eigenvalues were found.
 * @param w - (out) Extent `n`. The m eigenvalues, in ascending order.
 * @param z - (out) Extent `ldz × m`. If `jobz` is `'V'`, the orthonormal eigenvectors, in the order of their
 *   eigenvalues. For an interval, n columns are always enough.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `5n`.
 * @param iwork - (workspace) Extent `5n`.
 * @param ifail - (out) Extent `n`. If `jobz` is `'V'`: the vectors that did not converge, counted from 1, and then
 *   zeros, m entries in all.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `range` (2), `n` (3), `vu` (7), `il` (8), `iu` (9) or `ldz` (14).
 * - `i` > 0: i eigenvectors did not converge; or an entry is not finite, and m = 0.
 * @category Eigenvalues, tridiagonal
 */
export function dstevx(
  jobz: Job, range: ValueRange, n: number, d: Float64Array, e: Float64Array, vl: number, vu: number, il: number,
  iu: number, abstol: number, m: Ref<number>, w: Float64Array, z: Float64Array, ldz: number, work: Float64Array,
  iwork: Int32Array, ifail: Int32Array, info?: Ref<number>,
): number {
  const chosen = chosenCount(range, n, il, iu);
  const illegal = check('dstevx').flag('jobz', jobz, 'NV').flag('range', range, 'AVI').size('n', n)
    .reals('d', d, n, 'out').reals('e', e, n - 1, 'out').bounds(range, n, vl, vu, il, iu).real('abstol', abstol)
    .ref('m', m).reals('w', w, n, 'out').matrix('z', z, orderIf(jobz, n), chosen, ldz, 'out')
    .reals('work', work, 5 * n, 'out').integers('iwork', iwork, 5 * n, 'out')
    .integers('ifail', ifail, orderIf(jobz, n), 'out').info(info);
  if (illegal) return illegal;

  const solver = byBisection(wanted(range, vl, vu, il, iu), abstol, m, ifail);
  const Z = chosenColumnsIf(jobz, 'dstevx', 'z', n, z, ldz);
  return report(info, findEigenpairs(fromDiagonals(n, d, e), identity(n), solver, w, Z));
}
