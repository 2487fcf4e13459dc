// The loops that are worth writing once for real and once for complex elements.

/** y += alpha·x */
export function axpy(n: number, alpha: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number): void {
  for (let i = 0; i < n; i++, ix += incx, iy += incy) y[iy] += alpha * x[ix];
}

type Dot = (n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, conjugate: boolean) => number;

/** xᵀ·y; with `conjugate`, xᴴ·y, which for real vectors is the same. */
export const dot: Dot = (n, x, ix, incx, y, iy, incy) => {
  let sum = 0;
  for (let i = 0; i < n; i++, ix += incx, iy += incy) sum += x[ix] * y[iy];
  return sum;
};
