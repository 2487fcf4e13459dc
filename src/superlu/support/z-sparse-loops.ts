// The complex forms of the loops that d-sparse-loops.ts explains.
import type { Complex } from '../../core/complex.js';

export function scatter(
  count: number, alpha: Complex, a: Float64Array, ia: number, rows: Int32Array, ir: number, y: Float64Array, iy: number, incy: number,
  conjugate: boolean,
): void {
  const { re, im } = alpha, sign = conjugate ? -1 : 1;
  for (let i = 0, p = 2 * ia; i < count; i++, p += 2) {
    const q = 2 * (iy + rows[ir + i] * incy), aRe = a[p], aIm = sign * a[p + 1];
    y[q] += re * aRe - im * aIm;
    y[q + 1] += re * aIm + im * aRe;
  }
}

export function gather(
  count: number, a: Float64Array, ia: number, rows: Int32Array, ir: number, x: Float64Array, ix: number, incx: number, conjugate: boolean,
): Complex {
  const sign = conjugate ? -1 : 1;
  let re = 0, im = 0;
  for (let i = 0, p = 2 * ia; i < count; i++, p += 2) {
    const q = 2 * (ix + rows[ir + i] * incx), aRe = a[p], aIm = sign * a[p + 1];
    re += aRe * x[q] - aIm * x[q + 1];
    im += aRe * x[q + 1] + aIm * x[q];
  }
  return { re, im };
}

export function subtractColumn(
  count: number, a: Float64Array, ia: number, rows: Int32Array, ir: number, x: Float64Array, j: number,
): void {
  const re = x[2 * j], im = x[2 * j + 1];
  for (let i = 0, p = 2 * ia; i < count; i++, p += 2) {
    const q = 2 * rows[ir + i], aRe = a[p], aIm = a[p + 1];
    x[q] -= re * aRe - im * aIm;
    x[q + 1] -= re * aIm + im * aRe;
  }
}

export function subtractFourColumns(
  count: number, a: Float64Array, ia: number, lda: number, rows: Int32Array, ir: number, x: Float64Array, first: number,
): void {
  for (let k = 0; k < 4; k++) subtractColumn(count, a, ia + k * lda, rows, ir, x, first + k);
}
