// The inner loops of a solve. M is `lines` × `pivots`, at offset `at`; its line i belongs to x[indices[linesAt + i]], and
// its column k to x[first + k]. Four columns go together, so that each index is read once for four products.
// @twins z

export type BlockProduct = (
  pivots: number, lines: number, m: Float64Array, at: number, indices: Int32Array, linesAt: number, x: Float64Array, first: number,
) => void;

/** x(lines) -= M·x(pivots) */
export const scatter: BlockProduct = (pivots, lines, m, at, indices, linesAt, x, first) => {
  let k = 0;
  for (; k + 3 < pivots; k += 4, at += 4 * lines) {
    const x0 = x[first + k], x1 = x[first + k + 1], x2 = x[first + k + 2], x3 = x[first + k + 3];
    for (let i = 0, p = at; i < lines; i++, p++) {
      x[indices[linesAt + i]] -= m[p] * x0 + m[p + lines] * x1 + (m[p + 2 * lines] * x2 + m[p + 3 * lines] * x3);
    }
  }
  for (; k < pivots; k++, at += lines) {
    const x0 = x[first + k];
    for (let i = 0; i < lines; i++) x[indices[linesAt + i]] -= m[at + i] * x0;
  }
};

/** x(pivots) -= Mᵀ·x(lines) */
export const gather: BlockProduct = (pivots, lines, m, at, indices, linesAt, x, first) => {
  let k = 0;
  for (; k + 3 < pivots; k += 4, at += 4 * lines) {
    let sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
    for (let i = 0, p = at; i < lines; i++, p++) {
      const value = x[indices[linesAt + i]];
      sum0 += m[p] * value;
      sum1 += m[p + lines] * value;
      sum2 += m[p + 2 * lines] * value;
      sum3 += m[p + 3 * lines] * value;
    }
    x[first + k] -= sum0;
    x[first + k + 1] -= sum1;
    x[first + k + 2] -= sum2;
    x[first + k + 3] -= sum3;
  }
  for (; k < pivots; k++, at += lines) {
    let sum = 0;
    for (let i = 0; i < lines; i++) sum += m[at + i] * x[indices[linesAt + i]];
    x[first + k] -= sum;
  }
};
