// @twins s
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { fromDiagonals, storeCouplings, storeValues } from '../shared/spectral/d-condensed.js';
import { eigenvaluesByQr } from '../spectrum/tridiagonal-qr.js';

/**
 * Finds the eigenvalues of a symmetric tridiagonal matrix T, by the QR iteration without square roots.
 *
 * @param n - (in) The order of T; n ≥ 0.
 * @param d - (in, out) Extent `n`. On entry, the diagonal of T; on exit, the eigenvalues, in ascending order.
 * @param e - (in, out) Extent `n - 1`. The entries beside the diagonal. It may be overwritten.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries. An entry that is not finite does that, and makes
 *   every value NaN.
 * @category Eigenvalues, tridiagonal
 */
export function dsterf(n: number, d: Float64Array, e: Float64Array, info?: Ref<number>): number {
  const illegal = check('dsterf').size('n', n).reals('d', d, n, 'out').reals('e', e, n - 1, 'out').info(info);
  if (illegal) return illegal;

  const T = fromDiagonals(n, d, e), failed = eigenvaluesByQr(T);
  storeValues(T, d);
  return report(info, storeCouplings(failed, T, e));
}
