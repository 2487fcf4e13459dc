import { check, isZero, type Scalar } from '../../core/d-precision.js';
import { axpy, startOf } from '../kernels/d-vector.js';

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
  const checked = check('daxpy').integer('n', n).scalar('da', da);
  const count = checked.passing() && !isZero(da) ? n : 0;
  checked.sequence('dx', dx, count, incx).sequence('dy', dy, count, incy).finish();
  axpy(count, da, dx, startOf(n, incx), incx, dy, startOf(n, incy), incy);
}
