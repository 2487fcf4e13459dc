// The complex forms of the loops that d-sparse-loops.ts explains.
import type { Complex } from '../../core/complex.js';

export function scatter(
  count: number, alpha: Complex, a: Float64Array, ia: number, rows: Int32Array, ir: number, y: Float64Array, iy: number, incy: number, conjugate: boolean,
): void {
  scatterParts(count, alpha.re, alpha.im, a, ia, rows, ir, y, iy, incy, conjugate ? -1 : 1);
}

function scatterParts(
  count: number, re: number, im: number, a: Float64Array, ia: number, rows: Int32Array, ir: number, y: Float64Array, iy: number, incy: number, sign: number,
): void {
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

export function subtractFourColumns(
  count: number, a: Float64Array, ia: number, lda: number, rows: Int32Array, ir: number, x: Float64Array, ix: number, first: number,
): void {
  for (let k = 0, q = 2 * (ix + first); k < 4; k++, q += 2) scatterParts(count, -x[q], -x[q + 1], a, ia + k * lda, rows, ir, x, ix, 1, 1);
}
