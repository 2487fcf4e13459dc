import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { axpy, startOf } from '../kernels/d-vector.js';
import { axpyContiguous } from './d-contiguous.js';

/**
 * Adds a multiple of one vector to another: y := alpha·x + y.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param da - (in) The factor alpha. If it is zero, the vectors are not referenced.
 * @param dx - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param dy - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, alpha·x + y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @category BLAS level 1
 */
export function daxpy(n: number, da: Scalar, dx: Float64Array, incx: number, dy: Float64Array, incy: number): void {
  const count = isNonzero(da) ? n : 0;
  check('daxpy').integer('n', n).scalar('da', da).sequence('dx', dx, count, incx).sequence('dy', dy, count, incy).finish();
  if (count <= 0) return;
  if (incx === 1 && incy === 1) axpyContiguous(n, da, dx, dy);
  else axpy(n, da, dx, startOf(n, incx), incx, dy, startOf(n, incy), incy);
}
