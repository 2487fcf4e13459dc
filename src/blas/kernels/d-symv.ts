import { add, conjIf, get, im, mul, re, realIf, type Scalar, set } from '../../core/d-precision.js';
import { columnKernelsIn } from '../wasm/d-columns.js';
import { bytes } from '../wasm/d-resident.js';
import { offsetOf } from './d-band.js';
import type { Symmetric } from './d-storage.js';
import { throughWindow, windowPays } from './d-window.js';

/** y += alpha·A·x, for a symmetric or Hermitian A in any storage. Each stored column is also a row, so one pass serves both. */
export function symv(
  alpha: Scalar, A: Symmetric, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  const { matrix, upper, hermitian } = A, { n, array: a } = matrix, k = upper ? matrix.above : matrix.below;
  if (windowPays(matrix, 'forward') && inWindow(alpha, A, x, ix, incx, y, iy, incy)) return;
  for (let j = 0; j < n; j++) {
    const count = Math.min(k, upper ? j : n - 1 - j), first = upper ? j - count : j + 1; // the rows off the diagonal
    const column = offsetOf(matrix, 0, j), end = column + first + count, own = iy + j * incy;
    const element = get(x, ix + j * incx), factor = mul(alpha, element);
    let sum = mul(realIf(get(a, column + j), hermitian), element);
    // @unroll 2
    for (let p = column + first, q = ix + first * incx, r = iy + first * incy; p < end; p++, q += incx, r += incy) {
      const entry = get(a, p);
      sum = add(sum, mul(conjIf(entry, hermitian), get(x, q)));
      set(y, r, add(get(y, r), mul(factor, entry)));
    }
    set(y, own, add(get(y, own), mul(alpha, sum)));
  }
}

function inWindow(
  alpha: Scalar, A: Symmetric, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): boolean {
  const { matrix, upper, hermitian } = A, { n, stride, growth } = matrix, k = Math.min(matrix.above + matrix.below, n);
  return throughWindow(matrix, 'forward', n, x, ix, incx, n, y, iy, incy, (arena, first, end, a, X, Y) => {
    const simd = columnKernelsIn(arena);
    simd?.symv(Number(upper), hermitian ? -1 : 1, n, k, first, end, re(alpha), im(alpha), a, bytes(stride), growth, X, Y);
    return simd !== undefined;
  });
}
