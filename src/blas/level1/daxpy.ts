import { check, isZero, type Scalar } from '../../core/d-precision.js';
import { axpy, startOf } from '../kernels/d-vector.js';

/**
 * Adds a multiple of one vector to another: y := alpha·x + y.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param alpha - (in) The factor. If it is zero, the vectors are not referenced.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param y - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, alpha·x + y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @category BLAS level 1
 */
export function daxpy(n: number, alpha: Scalar, x: Float64Array, incx: number, y: Float64Array, incy: number): void {
  const checked = check('daxpy').integer('n', n).scalar('alpha', alpha);
  const count = checked.passing() && !isZero(alpha) ? n : 0;
  checked.sequence('x', x, count, incx).sequence('y', y, count, incy).finish();
  axpy(count, alpha, x, startOf(n, incx), incx, y, startOf(n, incy), incy);
}
