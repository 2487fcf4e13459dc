import { divideBy } from '../../blas/kernels/derived/z-vector.js';
import type { Complex } from '../../core/complex.js';
import { check } from '../../core/z-precision.js';

/**
 * Divides a vector by a complex number. Nothing overflows or underflows unless the result does.
 *
 * @param n - (in) The number of elements.
 * @param a - (in) The divisor.
 * @param x - (in, out) Extent `1 + (n-1)·incx`, complex, interleaved. On entry, x; on exit, x / a.
 * @param incx - (in) The step between elements. If not positive, the vector is empty.
 * @category Auxiliary
 */
export function zrscl(n: number, a: Complex, x: Float64Array, incx: number): void {
  check('zrscl').integer('n', n).scalar('a', a).sequence('x', x, incx > 0 ? n : 0, incx).finish();
  if (incx > 0) divideBy(n, a, x, 0, incx);
}
