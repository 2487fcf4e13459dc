import { check } from '../../core/d-precision.js';
import { copyAliased, startOf } from '../kernels/d-vector.js';

/**
 * Copies a vector: y := x. If the vectors overlap, the result is that of copying one element after another, from the
 * first.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param dx - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param dy - (out) Extent `1 + (n-1)·|incy|`. The copy.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @category BLAS level 1
 */
export function dcopy(n: number, dx: Float64Array, incx: number, dy: Float64Array, incy: number): void {
  check('dcopy').integer('n', n).sequence('dx', dx, n, incx).sequence('dy', dy, n, incy).finish();
  copyAliased(n, dx, startOf(n, incx), incx, dy, startOf(n, incy), incy);
}
