// Updates of rank one and two of a symmetric or Hermitian matrix, full or packed. If it is Hermitian, ᴴ stands for ᵀ, and the
// diagonal is made real. A column whose factors are zero is otherwise left alone.
import { add, COMPLEX, conjIf, get, im, isZero, mul, re, realIf, type Scalar, set } from '../../core/d-precision.js';
import { columnKernelsIn } from '../wasm/d-columns.js';
import { endRow, firstRow, offsetOf } from './d-band.js';
import type { Symmetric } from './d-storage.js';
import { throughWindow, windowPays } from './d-window.js';

/** A += alpha·x·xᵀ, where for a Hermitian matrix alpha is real. */
export function syr(alpha: Scalar, x: Float64Array, ix: number, incx: number, A: Symmetric): void {
  const { matrix, hermitian } = A, a = matrix.array;
  if (windowPays(matrix, 'update') && inWindow(1, alpha, x, ix, incx, x, ix, incx, A)) return;
  for (let j = 0; j < matrix.n; j++) {
    const first = firstRow(matrix, j), column = offsetOf(matrix, 0, j), element = get(x, ix + j * incx);
    const factor = mul(alpha, conjIf(element, hermitian)), end = isZero(element) ? 0 : column + endRow(matrix, j);
    // @unroll 4
    for (let p = column + first, q = ix + first * incx; p < end; p++, q += incx) {
      set(a, p, add(get(a, p), mul(factor, get(x, q))));
    }
    if (COMPLEX) set(a, column + j, realIf(get(a, column + j), hermitian));
  }
}

/** A += alpha·x·yᵀ + (alpha·x·yᵀ)ᵀ */
export function syr2(
  alpha: Scalar, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, A: Symmetric,
): void {
  const { matrix, hermitian } = A, a = matrix.array;
  if (windowPays(matrix, 'update') && inWindow(2, alpha, x, ix, incx, y, iy, incy, A)) return;
  for (let j = 0; j < matrix.n; j++) {
    const first = firstRow(matrix, j), column = offsetOf(matrix, 0, j), ofX = get(x, ix + j * incx);
    const ofY = get(y, iy + j * incy);
    const forX = mul(alpha, conjIf(ofY, hermitian)), forY = conjIf(mul(alpha, ofX), hermitian);
    const end = isZero(ofX) && isZero(ofY) ? 0 : column + endRow(matrix, j);
    // @unroll 2
    for (let p = column + first, q = ix + first * incx, r = iy + first * incy; p < end; p++, q += incx, r += incy) {
      set(a, p, add(add(get(a, p), mul(forX, get(x, q))), mul(forY, get(y, r))));
    }
    if (COMPLEX) set(a, column + j, realIf(get(a, column + j), hermitian));
  }
}

function inWindow(
  rank: number, alpha: Scalar, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
  A: Symmetric,
): boolean {
  const { matrix, upper, hermitian } = A, { n, growth } = matrix;
  return throughWindow(matrix, 'update', n, x, ix, incx, rank === 2 ? n : 0, y, iy, incy, (arena, first, end, a, lda, X, Y) => {
    const simd = columnKernelsIn(arena);
    simd?.syr(rank, Number(upper), hermitian ? -1 : 1, n, first, end, re(alpha), im(alpha), X, Y, a, lda, growth);
    return simd !== undefined;
  });
}
