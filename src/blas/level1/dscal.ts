import { check, isOne, type Scalar } from '../../core/d-precision.js';
import { scal } from '../kernels/d-vector.js';
import { scalContiguous } from './d-contiguous.js';

/**
 * Scales a vector: x := alpha·x.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param da - (in) The factor alpha.
 * @param dx - (in, out) Extent `1 + (n-1)·|incx|`. On entry, x; on exit, alpha·x.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @category BLAS level 1
 */
export function dscal(n: number, da: Scalar, dx: Float64Array, incx: number): void {
  check('dscal').integer('n', n).scalar('da', da).sequence('dx', dx, incx > 0 ? n : 0, incx).finish();
  if (n <= 0 || incx <= 0 || isOne(da)) return;
  if (incx === 1) scalContiguous(n, da, dx);
  else scal(n, da, dx, 0, incx);
}
