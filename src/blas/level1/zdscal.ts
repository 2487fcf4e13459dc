// @twins c:csscal
import { check } from '../../core/z-precision.js';
import { scalReal } from '../kernels/derived/z-vector.js';
import { scalContiguous } from './d-contiguous.js';

/**
 * Scales a complex vector by a real number: x := alpha·x.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param da - (in) The real factor alpha.
 * @param zx - (in, out) Extent `1 + (n-1)·|incx|`, complex, interleaved. On entry, x; on exit, alpha·x.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @category BLAS level 1
 */
export function zdscal(n: number, da: number, zx: Float64Array, incx: number): void {
  check('zdscal').integer('n', n).real('da', da).sequence('zx', zx, incx > 0 ? n : 0, incx).finish();
  if (n <= 0 || incx <= 0) return;
  if (incx === 1) scalContiguous(2 * n, da, zx); // as a real vector
  else scalReal(n, da, zx, 0, incx);
}
