import { check } from '../../core/d-precision.js';
import { copy, startOf } from '../kernels/d-vector.js';

/**
 * Copies a vector: y := x.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param y - (out) Extent `1 + (n-1)·|incy|`. The copy.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @category BLAS level 1
 */
export function dcopy(n: number, x: Float64Array, incx: number, y: Float64Array, incy: number): void {
  check('dcopy').integer('n', n).sequence('x', x, n, incx).sequence('y', y, n, incy).finish();
  copy(n, x, startOf(n, incx), incx, y, startOf(n, incy), incy);
}
