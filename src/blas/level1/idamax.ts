import { check } from '../../core/d-precision.js';
import { iamax } from '../kernels/d-vector.js';

/**
 * Finds the first element of greatest magnitude. The magnitude of a complex element is |re| + |im|.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param dx - (in) Extent `1 + (n-1)·|incx|`. The vector.
 * @param incx - (in) The step between elements of x. If not positive, the vector is empty.
 * @returns Its index, counted from 1; 0 for an empty vector.
 * @category BLAS level 1
 */
export function idamax(n: number, dx: Float64Array, incx: number): number {
  check('idamax').integer('n', n).sequence('dx', dx, incx > 0 ? n : 0, incx).finish();
  return n > 0 && incx > 0 ? iamax(n, dx, 0, incx) + 1 : 0;
}
