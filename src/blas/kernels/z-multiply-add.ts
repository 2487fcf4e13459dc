import type { Complex } from '../../core/complex.js';

/** y += alpha·x */
export function axpy(n: number, alpha: Complex, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number): void {
  const { re, im } = alpha;
  for (let i = 0, p = 2 * ix, q = 2 * iy; i < n; i++, p += 2 * incx, q += 2 * incy) {
    const xRe = x[p], xIm = x[p + 1];
    y[q] += re * xRe - im * xIm;
    y[q + 1] += re * xIm + im * xRe;
  }
}

/** xᵀ·y; with `conjugate`, xᴴ·y. */
export function dot(n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, conjugate: boolean): Complex {
  const sign = conjugate ? -1 : 1;
  let re = 0, im = 0;
  for (let i = 0, p = 2 * ix, q = 2 * iy; i < n; i++, p += 2 * incx, q += 2 * incy) {
    const xRe = x[p], xIm = sign * x[p + 1];
    re += xRe * y[q] - xIm * y[q + 1];
    im += xRe * y[q + 1] + xIm * y[q];
  }
  return { re, im };
}
