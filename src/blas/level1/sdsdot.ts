import { check } from '../../core/derived/s-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { dot, startOf } from '../kernels/derived/s-vector.js';

/**
 * A number plus the dot product of two vectors, computed in double precision and rounded to single once.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param sb - (in) The number to add.
 * @param sx - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param sy - (in) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @returns sb + xᵀ·y.
 * @category BLAS level 1
 */
export function sdsdot(n: number, sb: number, sx: Float32Array, incx: number, sy: Float32Array, incy: number): number {
  check('sdsdot').integer('n', n).real('sb', sb).sequence('sx', sx, n, incx).sequence('sy', sy, n, incy).finish();
  return Math.fround(sb + dot(n, sx, startOf(n, incx), incx, sy, startOf(n, incy), incy, UNCONJUGATED));
}
