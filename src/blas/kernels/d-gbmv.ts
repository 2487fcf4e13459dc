import { add, get, mul, type Scalar, set } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { axpy, dot } from './d-vector.js';

/** y += alpha·op(A)·x for the band of an m×n matrix, whose entry (i, j) is at `origin + i + j·stride`. */
export function gbmv(
  op: Op, m: number, n: number, kl: number, ku: number, alpha: Scalar, a: Float64Array, origin: number, stride: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  for (let j = 0; j < Math.min(n, m + ku); j++) {
    const first = Math.max(0, j - ku), count = Math.min(m, j + kl + 1) - first, column = origin + first + j * stride, at = iy + j * incy;
    if (op === 'N') axpy(count, mul(alpha, get(x, ix + j * incx)), a, column, 1, y, iy + first * incy, incy);
    else set(y, at, add(get(y, at), mul(alpha, dot(count, a, column, 1, x, ix + first * incx, incx, op === 'C'))));
  }
}
