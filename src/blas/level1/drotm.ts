// @twins s
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Applies a modified plane rotation H, as {@link drotmg} finds it, to each pair of elements: [x; y] := H·[x; y].
 *
 * @param n - (in) The number of elements. If not positive, the vectors are empty.
 * @param dx - (in, out) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x. If negative, the vector runs backwards.
 * @param dy - (in, out) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y. If negative, the vector runs backwards.
 * @param dparam - (in) Extent 5. A flag, then h11, h21, h12 and h22, of which only those that the flag leaves open are
 *   read. With −1, H = [h11 h12; h21 h22]. With 0, H = [1 h12; h21 1]. With 1, H = [h11 1; −1 h22]. With −2, H = I.
 * @category BLAS level 1
 */
export function drotm(
  n: number, dx: Float64Array, incx: number, dy: Float64Array, incy: number, dparam: Float64Array,
): void {
  check('drotm').integer('n', n).sequence('dx', dx, n, incx).sequence('dy', dy, n, incy)
    .reals('dparam', dparam, 5, usedIf(n > 0)).finish();
  if (n <= 0 || dparam[0] === -2) return;

  const flag = dparam[0], h11 = flag === 0 ? 1 : dparam[1], h22 = flag === 0 ? 1 : dparam[4];
  const h21 = flag > 0 ? -1 : dparam[2], h12 = flag > 0 ? 1 : dparam[3];
  // @unroll 4
  for (let i = 0, ix = startOf(n, incx), iy = startOf(n, incy); i < n; i++, ix += incx, iy += incy) {
    const first = dx[ix], second = dy[iy];
    dx[ix] = h11 * first + h12 * second;
    dy[iy] = h21 * first + h22 * second;
  }
}
