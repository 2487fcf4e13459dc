import type { Complex } from '../../core/complex.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { check, round } from '../../core/z-precision.js';
import { dot, startOf } from '../kernels/derived/z-vector.js';
import { dotContiguous } from './derived/z-contiguous.js';

/**
 * The dot product of two vectors, without conjugation.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param zx - (in) Extent `1 + (n-1)·|incx|`, complex, interleaved. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param zy - (in) Extent `1 + (n-1)·|incy|`, complex, interleaved. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @returns xᵀ·y.
 * @category BLAS level 1
 */
export function zdotu(n: number, zx: Float64Array, incx: number, zy: Float64Array, incy: number): Complex {
  check('zdotu').integer('n', n).sequence('zx', zx, n, incx).sequence('zy', zy, n, incy).finish();
  const { re, im } = n > 0 && incx === 1 && incy === 1 ? dotContiguous(n, zx, zy, UNCONJUGATED)
    : dot(n, zx, startOf(n, incx), incx, zy, startOf(n, incy), incy, UNCONJUGATED);
  return { re: round(re), im: round(im) };
}
