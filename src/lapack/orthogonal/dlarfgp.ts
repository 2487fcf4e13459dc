// @complex doc "Beta is not" as "Beta is real and not"
import type { Scalar } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { NON_NEGATIVE } from './d-reflector.js';
import { generateReflector } from './dlarfg.js';

/**
 * Finds a reflector H = I − tau·v·vᵀ, with v(1) = 1, such that Hᵀ·[alpha; x] = [beta; 0]. Beta is not negative.
 *
 * @param n - (in) The order of H.
 * @param alpha - (in, out) On entry, alpha; on exit, beta.
 * @param x - (in, out) Extent `1 + (n-2)·incx`. On entry, x; on exit, v(2…n).
 * @param incx - (in) The step between the elements of x; incx > 0.
 * @param tau - (out) The factor tau; 0 if H = I.
 * @category Orthogonal
 */
export function dlarfgp(n: number, alpha: Ref<Scalar>, x: Float64Array, incx: number, tau: Ref<Scalar>): void {
  generateReflector('dlarfgp', n, alpha, x, incx, tau, NON_NEGATIVE);
}
