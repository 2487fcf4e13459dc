// @complex doc "real symmetric" as "real symmetric"
import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { BY_QR, solveInPlace } from './d-eigenpairs.js';

/**
 * Finds the eigenvalues and eigenvectors of a real symmetric tridiagonal matrix T, by the implicit QR iteration.
 *
 * @param compz - (in) `'N'`: eigenvalues only. `'I'`: also the eigenvectors of T. `'V'`: also those of Q·T·Qᵀ, where
 *   `z` holds Q on entry.
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`, real. On entry, the diagonal of T; on exit, the eigenvalues, in ascending order.
 * @param e - (in, out) Extent `n - 1`, real. The entries beside the diagonal. It may be overwritten.
 * @param z - (in, out) Extent `ldz × n`. On entry, if `compz` is `'V'`, Q. On exit, unless it is `'N'`, the
 *   eigenvectors, in the order of their eigenvalues.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `2n - 2`, real. Not referenced if `compz` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `compz` (1), `n` (2) or `ldz` (6).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN. Otherwise `d`, `e` and `z` hold the problem as far as it got.
 * @category Eigenvalues, tridiagonal
 */
export function dsteqr(
  compz: Flag<'N' | 'V' | 'I'>, n: number, d: Float64Array, e: Float64Array, z: Float64Array, ldz: number,
  work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dsteqr').flag('compz', compz, 'NVI').size('n', n).reals('d', d, n, 'out')
    .reals('e', e, n - 1, 'out').matrix('z', z, orderIf(compz, n), n, ldz, 'out')
    .reals('work', work, orderIf(compz, 2 * n - 2), 'out').info(info);
  if (illegal) return illegal;

  return report(info, solveInPlace(BY_QR, compz, n, d, e, z, ldz));
}
