// The complex forms of d-block-products.ts.
// @twins none

type BlockProduct = (
  pivots: number, lines: number, m: Float64Array, at: number, indices: Int32Array, linesAt: number, x: Float64Array, first: number,
) => void;

/** x(lines) -= M·x(pivots) */
export const scatter: BlockProduct = (pivots, lines, m, at, indices, linesAt, x, first) => {
  for (let k = 2 * first, p = 2 * at; k < 2 * (first + pivots); k += 2) {
    const re = x[k], im = x[k + 1];
    for (let i = 0; i < lines; i++, p += 2) {
      const q = 2 * indices[linesAt + i];
      x[q] -= m[p] * re - m[p + 1] * im;
      x[q + 1] -= m[p] * im + m[p + 1] * re;
    }
  }
};

/** x(pivots) -= Mᵀ·x(lines) */
export const gather: BlockProduct = (pivots, lines, m, at, indices, linesAt, x, first) => {
  for (let k = 2 * first, p = 2 * at; k < 2 * (first + pivots); k += 2) {
    let re = 0, im = 0;
    for (let i = 0; i < lines; i++, p += 2) {
      const q = 2 * indices[linesAt + i];
      re += m[p] * x[q] - m[p + 1] * x[q + 1];
      im += m[p] * x[q + 1] + m[p + 1] * x[q];
    }
    x[k] -= re;
    x[k + 1] -= im;
  }
};
