import { conjugate, startOf } from '../../blas/kernels/derived/z-vector.js';
import { check } from '../../core/z-precision.js';

/**
 * Conjugates a vector.
 *
 * @param n - (in) The number of elements.
 * @param x - (in, out) Extent `1 + (n-1)·|incx|`, complex, interleaved. On entry, x; on exit, its conjugate.
 * @param incx - (in) The step between the elements.
 * @category Auxiliary
 */
export function zlacgv(n: number, x: Float64Array, incx: number): void {
  check('zlacgv').integer('n', n).sequence('x', x, n, incx).finish();
  if (n > 0) conjugate(n, x, startOf(n, incx), incx);
}
