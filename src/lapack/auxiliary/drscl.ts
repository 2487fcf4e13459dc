// @twins s c:csrscl z:zdrscl
import { divideBy } from '../../blas/kernels/d-vector.js';
import { check, fromReal } from '../../core/d-precision.js';

/**
 * Divides a vector by a real number. Nothing overflows or underflows unless the result does.
 *
 * @param n - (in) The number of elements.
 * @param sa - (in) The divisor.
 * @param sx - (in, out) Extent `1 + (n-1)·incx`. On entry, x; on exit, x / sa.
 * @param incx - (in) The step between elements. If not positive, the vector is empty.
 * @category Auxiliary
 */
export function drscl(n: number, sa: number, sx: Float64Array, incx: number): void {
  check('drscl').integer('n', n).real('sa', sa).sequence('sx', sx, incx > 0 ? n : 0, incx).finish();
  if (incx > 0) divideBy(n, fromReal(sa), sx, 0, incx);
}
