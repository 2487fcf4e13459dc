// @twins s
import { check } from '../../core/d-precision.js';
import { rot } from '../kernels/d-rotation.js';
import { startOf } from '../kernels/d-vector.js';
import { rotContiguous } from './d-contiguous.js';

/**
 * Applies a plane rotation to each pair of elements: [x; y] := [c s; −s c]·[x; y]. {@link drotg} finds one.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param dx - (in, out) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param dy - (in, out) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @param c - (in) The cosine.
 * @param s - (in) The sine.
 * @category BLAS level 1
 */
export function drot(
  n: number, dx: Float64Array, incx: number, dy: Float64Array, incy: number, c: number, s: number,
): void {
  check('drot').integer('n', n).sequence('dx', dx, n, incx).sequence('dy', dy, n, incy).real('c', c).real('s', s).finish();
  if (n <= 0) return;
  if (incx === 1 && incy === 1) rotContiguous(n, dx, dy, c, s);
  else rot(n, dx, startOf(n, incx), incx, dy, startOf(n, incy), incy, c, s);
}
