import { check } from '../../core/d-precision.js';
import { startOf, swap } from '../kernels/d-vector.js';

/**
 * Exchanges two vectors.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param dx - (in, out) Extent `1 + (n-1)·|incx|`. On entry, x; on exit, y.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param dy - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, x.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @category BLAS level 1
 */
export function dswap(n: number, dx: Float64Array, incx: number, dy: Float64Array, incy: number): void {
  check('dswap').integer('n', n).sequence('dx', dx, n, incx).sequence('dy', dy, n, incy).finish();
  swap(n, dx, startOf(n, incx), incx, dy, startOf(n, incy), incy);
}
