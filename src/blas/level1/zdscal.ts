// @twins c:csscal
import { check } from '../../core/z-precision.js';
import { scalReal } from '../kernels/derived/z-vector.js';

/**
 * Scales a complex vector by a real number: x := alpha·x.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param da - (in) The real factor alpha.
 * @param zx - (in, out) Extent `1 + (n-1)·|incx|`. On entry, x; on exit, alpha·x.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @category BLAS level 1
 */
export function zdscal(n: number, da: number, zx: Float64Array, incx: number): void {
  check('zdscal').integer('n', n).real('da', da).sequence('zx', zx, incx > 0 ? n : 0, incx).finish();
  if (incx > 0) scalReal(n, da, zx, 0, incx);
}
