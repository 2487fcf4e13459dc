import { abs1, conjIf, get, mul, mulReal, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** r −= sign·op(A)·x for a tridiagonal A, and, if `size` is given, size += |op(A)|·|x|. */
export function subtractProduct(
  op: Op, n: number, sign: number, dl: Float64Array, d: Float64Array, du: Float64Array, x: Float64Array, r: Float64Array, size?: Float64Array,
): void {
  const lower = op === 'N' ? dl : du, upper = op === 'N' ? du : dl, conjugate = op === 'C';
  /** Takes the terms diagonal[k]·x[k + column] from r[k + row]. */
  const subtractDiagonal = (diagonal: Float64Array, row: number, column: number): void => {
    for (let k = 0, count = n - row - column; k < count; k++) {
      const entry = conjIf(get(diagonal, k), conjugate), element = get(x, k + column);
      set(r, k + row, sub(get(r, k + row), mulReal(mul(entry, element), sign)));
      if (size) size[k + row] += abs1(entry) * abs1(element);
    }
  };
  subtractDiagonal(lower, 1, 0);
  subtractDiagonal(d, 0, 0);
  subtractDiagonal(upper, 0, 1);
}
