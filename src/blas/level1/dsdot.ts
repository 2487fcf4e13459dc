// @twins none
import { check } from '../../core/derived/s-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { dot, startOf } from '../kernels/derived/s-vector.js';

/**
 * The dot product of two vectors in single precision, computed and returned in double precision.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param sx - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param sy - (in) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @returns xᵀ·y.
 * @category BLAS level 1
 */
export function dsdot(n: number, sx: Float32Array, incx: number, sy: Float32Array, incy: number): number {
  check('dsdot').integer('n', n).sequence('sx', sx, n, incx).sequence('sy', sy, n, incy).finish();
  return dot(n, sx, startOf(n, incx), incx, sy, startOf(n, incy), incy, UNCONJUGATED); // TypeScript computes in double
}
