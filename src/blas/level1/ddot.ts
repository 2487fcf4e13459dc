// @twins s
import { check, round } from '../../core/d-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { dot, startOf } from '../kernels/d-vector.js';
import { dotContiguous } from './d-contiguous.js';

/**
 * The dot product of two vectors.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param dx - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param dy - (in) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @returns xᵀ·y.
 * @category BLAS level 1
 */
export function ddot(n: number, dx: Float64Array, incx: number, dy: Float64Array, incy: number): number {
  check('ddot').integer('n', n).sequence('dx', dx, n, incx).sequence('dy', dy, n, incy).finish();
  if (n <= 0) return 0;
  if (incx === 1 && incy === 1) return round(dotContiguous(n, dx, dy, UNCONJUGATED));
  return round(dot(n, dx, startOf(n, incx), incx, dy, startOf(n, incy), incy, UNCONJUGATED));
}
