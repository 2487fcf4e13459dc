// @twins s c:scnrm2 z:dznrm2
import { check, round } from '../../core/d-precision.js';
import { nrm2 } from '../kernels/d-sum-of-squares.js';
import { startOf } from '../kernels/d-vector.js';
import { nrm2Contiguous } from './d-contiguous.js';

/**
 * The Euclidean norm of a vector, with no needless overflow or underflow.
 *
 * @param n - (in) The number of elements. If not positive, the vector is empty.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @returns ‖x‖₂.
 * @category BLAS level 1
 */
export function dnrm2(n: number, x: Float64Array, incx: number): number {
  check('dnrm2').integer('n', n).sequence('x', x, n, incx).finish();
  return round(n > 0 && incx === 1 ? nrm2Contiguous(n, x) : nrm2(n, x, startOf(n, incx), incx));
}
