import { rot } from '../../blas/kernels/derived/z-rotation.js';
import { startOf } from '../../blas/kernels/derived/z-vector.js';
import { rotContiguous } from '../../blas/level1/derived/z-contiguous.js';
import type { Complex } from '../../core/complex.js';
import { check } from '../../core/z-precision.js';

/**
 * Applies a plane rotation with a complex sine to each pair of elements: [x; y] := [c s; −conj(s) c]·[x; y].
 * {@link zlartg} finds one.
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param cx - (in, out) Extent `1 + (n-1)·|incx|`, complex, interleaved. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param cy - (in, out) Extent `1 + (n-1)·|incy|`, complex, interleaved. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @param c - (in) The cosine, which is real.
 * @param s - (in) The sine.
 * @category Auxiliary
 */
export function zrot(
  n: number, cx: Float64Array, incx: number, cy: Float64Array, incy: number, c: number, s: Complex,
): void {
  check('zrot').integer('n', n).sequence('cx', cx, n, incx).sequence('cy', cy, n, incy).real('c', c).scalar('s', s).finish();
  if (n <= 0) return;
  if (incx === 1 && incy === 1) rotContiguous(n, cx, cy, c, s);
  else rot(n, cx, startOf(n, incx), incx, cy, startOf(n, incy), incy, c, s);
}
