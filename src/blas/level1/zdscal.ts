// @twins c:csscal
import { check } from '../../core/z-precision.js';
import { scalReal } from '../kernels/derived/z-vector.js';

/**
 * Scales a complex vector by a real number: x := alpha·x.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param alpha - (in) The real factor.
 * @param x - (in, out) Extent `1 + (n-1)·|incx|`. On entry, x; on exit, alpha·x.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @category BLAS level 1
 */
export function zdscal(n: number, alpha: number, x: Float64Array, incx: number): void {
  check('zdscal').integer('n', n).real('alpha', alpha).sequence('x', x, incx > 0 ? n : 0, incx).finish();
  if (incx > 0) scalReal(n, alpha, x, 0, incx);
}
