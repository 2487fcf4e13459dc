// The two loops that most others are made of. A vector is an array, the offset of its first element, and an increment.
import { add, conjIf, get, mul, type Scalar, set, ZERO } from '../../core/d-precision.js';

/** y += alpha·x */
export function axpy(
  n: number, alpha: Scalar, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  // @unroll 4
  for (let i = 0; i < n; i++, ix += incx, iy += incy) set(y, iy, add(get(y, iy), mul(alpha, get(x, ix))));
}

/** xᵀ·y; with `conjugate`, xᴴ·y. */
export function dot(
  n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, conjugate: boolean,
): Scalar {
  let sum = ZERO;
  // @unroll 4
  for (let i = 0; i < n; i++, ix += incx, iy += incy) sum = add(sum, mul(conjIf(get(x, ix), conjugate), get(y, iy)));
  return sum;
}
