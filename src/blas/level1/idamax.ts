// @complex doc "greatest magnitude." as "greatest magnitude. The magnitude of an element is |re| + |im|."
import { check } from '../../core/d-precision.js';
import { iamax } from '../kernels/d-vector.js';
import { iamaxContiguous } from './d-contiguous.js';

/**
 * Finds the first element of greatest magnitude.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param dx - (in) Extent `1 + (n-1)·|incx|`. The vector.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @returns Its index, counted from 1; 0 for an empty vector.
 * @category BLAS level 1
 */
export function idamax(n: number, dx: Float64Array, incx: number): number {
  check('idamax').integer('n', n).sequence('dx', dx, incx > 0 ? n : 0, incx).finish();
  if (n <= 0 || incx <= 0) return 0;
  return (incx === 1 ? iamaxContiguous(n, dx) : iamax(n, dx, 0, incx)) + 1;
}
