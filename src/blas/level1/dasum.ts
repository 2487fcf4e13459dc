// @twins s c:scasum z:dzasum
// @complex doc "a vector's elements." as "a vector's elements. The magnitude of an element is |re| + |im|."
import { check, round } from '../../core/d-precision.js';
import { asum } from '../kernels/d-vector.js';
import { asumContiguous } from './d-contiguous.js';

/**
 * Sums the magnitudes of a vector's elements.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param dx - (in) Extent `1 + (n-1)·|incx|`. The vector.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @returns The sum.
 * @category BLAS level 1
 */
export function dasum(n: number, dx: Float64Array, incx: number): number {
  check('dasum').integer('n', n).sequence('dx', dx, incx > 0 ? n : 0, incx).finish();
  if (n <= 0 || incx <= 0) return 0;
  return round(incx === 1 ? asumContiguous(n, dx) : asum(n, dx, 0, incx));
}
