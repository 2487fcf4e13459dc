// @complex doc "The sign of beta is opposite to that of alpha" as "Beta is real, and its sign is opposite to that of
//   the real part of alpha"
import { check, fromReal, get, type Scalar, set, ZERO } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { makeReflector } from './d-reflector.js';

/**
 * Finds a reflector H = I − tau·v·vᵀ, with v(1) = 1, such that Hᵀ·[alpha; x] = [beta; 0]. The sign of beta is opposite
 * to that of alpha, unless H = I.
 *
 * @param n - (in) The order of H.
 * @param alpha - (in, out) On entry, alpha; on exit, beta.
 * @param x - (in, out) Extent `1 + (n-2)·incx`. On entry, x; on exit, v(2…n).
 * @param incx - (in) The step between the elements of x; incx > 0.
 * @param tau - (out) The factor tau; 0 if H = I.
 * @category Orthogonal
 */
export function dlarfg(n: number, alpha: Ref<Scalar>, x: Float64Array, incx: number, tau: Ref<Scalar>): void {
  generateReflector('dlarfg', n, alpha, x, incx, tau);
}

/** The body of larfg and larfgp. */
export function generateReflector(
  routine: string, n: number, alpha: Ref<Scalar>, x: Float64Array, incx: number, tau: Ref<Scalar>, nonNegative = false,
): void {
  check(routine).integer('n', n).ref('alpha', alpha).scalar('alpha.value', n > 0 ? alpha?.value : ZERO)
    .sequence('x', x, n - 1, incx, 'out').integer('incx', incx)
    .validIf(incx > 0 || n < 2, `must be positive, but is ${incx}`).ref('tau', tau).finish();
  if (n < 1) {
    tau.value = fromReal(0);
    return;
  }

  withOrdinary(2, (results) => { // which also rounds them to this precision
    set(results, 0, alpha.value);
    set(results, 1, makeReflector(results, 0, n - 1, x, 0, incx, nonNegative));
    alpha.value = get(results, 0);
    tau.value = get(results, 1);
  });
}
