// The loops over sparse columns, which are worth writing once for real and once for complex elements.
// A column is `count` values from `a[ia]` on, in the rows from `rows[ir]` on.

/** y += alpha·column; with `conjugate`, its conjugate. */
type Scatter = (
  count: number, alpha: number, a: Float64Array, ia: number, rows: Int32Array, ir: number, y: Float64Array, iy: number, incy: number,
  conjugate: boolean,
) => void;

export const scatter: Scatter = (count, alpha, a, ia, rows, ir, y, iy, incy) => {
  for (let i = 0; i < count; i++) y[iy + rows[ir + i] * incy] += alpha * a[ia + i];
};

/** columnᵀ·x; with `conjugate`, columnᴴ·x. */
type Gather = (
  count: number, a: Float64Array, ia: number, rows: Int32Array, ir: number, x: Float64Array, ix: number, incx: number, conjugate: boolean,
) => number;

export const gather: Gather = (count, a, ia, rows, ir, x, ix, incx) => {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += a[ia + i] * x[ix + rows[ir + i] * incx];
  return sum;
};

/** x loses a column times its own element j. */
export function subtractColumn(
  count: number, a: Float64Array, ia: number, rows: Int32Array, ir: number, x: Float64Array, j: number,
): void {
  const known = x[j];
  for (let i = 0; i < count; i++) x[rows[ir + i]] -= known * a[ia + i];
}

/** The same for four columns with the same rows, and the elements from `first` on. */
export function subtractFourColumns(
  count: number, a: Float64Array, ia: number, lda: number, rows: Int32Array, ir: number, x: Float64Array, first: number,
): void {
  const x0 = x[first], x1 = x[first + 1], x2 = x[first + 2], x3 = x[first + 3];
  for (let i = 0, p = ia; i < count; i++, p++) x[rows[ir + i]] -= x0 * a[p] + x1 * a[p + lda] + x2 * a[p + 2 * lda] + x3 * a[p + 3 * lda];
}
