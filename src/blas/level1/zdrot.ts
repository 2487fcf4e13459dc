// @twins c:csrot
import { check, fromReal } from '../../core/z-precision.js';
import { rot } from '../kernels/derived/z-rotation.js';
import { startOf } from '../kernels/derived/z-vector.js';
import { rotContiguous } from './d-contiguous.js';

/**
 * Applies a real plane rotation to each pair of elements of two complex vectors: [x; y] := [c s; −s c]·[x; y].
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param zx - (in, out) Extent `1 + (n-1)·|incx|`, complex, interleaved. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param zy - (in, out) Extent `1 + (n-1)·|incy|`, complex, interleaved. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @param c - (in) The cosine.
 * @param s - (in) The sine.
 * @category BLAS level 1
 */
export function zdrot(
  n: number, zx: Float64Array, incx: number, zy: Float64Array, incy: number, c: number, s: number,
): void {
  check('zdrot').integer('n', n).sequence('zx', zx, n, incx).sequence('zy', zy, n, incy).real('c', c).real('s', s).finish();
  if (n <= 0) return;
  if (incx === 1 && incy === 1) rotContiguous(2 * n, zx, zy, c, s); // as real vectors
  else rot(n, zx, startOf(n, incx), incx, zy, startOf(n, incy), incy, c, fromReal(s));
}
