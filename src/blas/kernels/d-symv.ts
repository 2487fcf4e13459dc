import { add, conjIf, get, im, mul, re, realIf, type Scalar, set } from '../../core/d-precision.js';
import { columnKernelsIn } from '../wasm/d-columns.js';
import { offsetOf } from './d-band.js';
import type { Symmetric } from './d-storage.js';
import { throughWindow, windowPays } from './d-window.js';

/**
 * y += alpha·A·x, for a symmetric or Hermitian A in any storage. Each stored column is also a row, so one pass serves both.
 */
export function symv(
  alpha: Scalar, A: Symmetric, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  const { matrix, upper, hermitian } = A, { n, array: a } = matrix, k = upper ? matrix.above : matrix.below;
  if (windowPays(matrix, 'forward') && inWindow(alpha, A, x, ix, incx, y, iy, incy)) return;
  const paired = k >= n - 1 ? n & ~1 : 0;
  if (paired > 0) addPairs(alpha, A, x, ix, incx, y, iy, incy);
  for (let j = paired; j < n; j++) {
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

/**
 * The share of each pair of columns of a whole triangle. They have all rows but two in common, and share those of x and y.
 */
const addPairs: typeof symv = (alpha, { matrix, upper, hermitian }, x, ix, incx, y, iy, incy) => {
  const { n, array: a } = matrix;
  for (let j = 0; j + 1 < n; j += 2) {
    const left = offsetOf(matrix, 0, j), right = offsetOf(matrix, 0, j + 1), own = iy + j * incy;
    const x0 = get(x, ix + j * incx), x1 = get(x, ix + (j + 1) * incx), factor0 = mul(alpha, x0), factor1 = mul(alpha, x1);
    const a10 = upper ? conjIf(get(a, right + j), hermitian) : get(a, left + j + 1);
    let sum0 = add(mul(realIf(get(a, left + j), hermitian), x0), mul(conjIf(a10, hermitian), x1));
    let sum1 = add(mul(a10, x0), mul(realIf(get(a, right + j + 1), hermitian), x1));
    for (let i = upper ? 0 : j + 2, end = upper ? j : n,
      q = ix + i * incx, r = iy + i * incy; i < end; i++, q += incx, r += incy) {
      const a0 = get(a, left + i), a1 = get(a, right + i), element = get(x, q);
      sum0 = add(sum0, mul(conjIf(a0, hermitian), element));
      sum1 = add(sum1, mul(conjIf(a1, hermitian), element));
      set(y, r, add(get(y, r), add(mul(factor0, a0), mul(factor1, a1))));
    }
    set(y, own, add(get(y, own), mul(alpha, sum0)));
    set(y, own + incy, add(get(y, own + incy), mul(alpha, sum1)));
  }
};

function inWindow(
  alpha: Scalar, A: Symmetric, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): boolean {
  const { matrix, upper, hermitian } = A, { n, growth } = matrix, k = Math.min(matrix.above + matrix.below, n);
  return throughWindow(matrix, 'forward', n, x, ix, incx, n, y, iy, incy, (arena, first, end, a, lda, X, Y) => {
    const simd = columnKernelsIn(arena);
    simd?.symv(Number(upper), hermitian ? -1 : 1, n, k, first, end, re(alpha), im(alpha), a, lda, growth, X, Y);
    return simd !== undefined;
  });
}
