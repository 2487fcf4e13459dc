// @twins s
import { check } from '../../core/d-precision.js';
import { type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { BY_QR, solveInPlace } from './d-eigenpairs.js';

/**
 * Finds the eigenvalues and eigenvectors of a symmetric tridiagonal matrix, by the QR iteration.
 *
 * It solves as {@link dsteqr} does. For the vectors of a large matrix, {@link dstevd} is quicker.
 *
 * @param jobz - (in) `'N'`: eigenvalues only. `'V'`: eigenvectors too.
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`. On entry, the diagonal of T; on exit, the eigenvalues, in ascending order.
 * @param e - (in, out) Extent `n - 1`. The entries beside the diagonal. It may be overwritten.
 * @param z - (out) Extent `ldz × n`. If `jobz` is `'V'`, the orthonormal eigenvectors, in the order of their
 *   eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `2n - 2`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobz` (1), `n` (2) or `ldz` (6).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * @category Eigenvalues, tridiagonal
 */
export function dstev(
  jobz: Job, n: number, d: Float64Array, e: Float64Array, z: Float64Array, ldz: number, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dstev').flag('jobz', jobz, 'NV').size('n', n).reals('d', d, n, 'out')
    .reals('e', e, n - 1, 'out').matrix('z', z, orderIf(jobz, n), n, ldz, 'out')
    .reals('work', work, orderIf(jobz, 2 * n - 2), 'out').info(info);
  if (illegal) return illegal;

  return report(info, solveInPlace(BY_QR, letter(jobz) === 'V' ? 'I' : 'N', n, d, e, z, ldz));
}
