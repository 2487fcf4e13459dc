import { abs1, add, conjIf, get, mul, mulReal, type Scalar, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** r −= sign·op(A)·x for a tridiagonal A of order n ≥ 1, and, if `size` is given, size += |op(A)|·|x|. */
export function subtractProduct(
  op: Op, n: number, sign: number, dl: Float64Array, d: Float64Array, du: Float64Array, x: Float64Array, r: Float64Array, size?: Float64Array,
): void {
  const lower = op === 'N' ? dl : du, upper = op === 'N' ? du : dl, conjugate = op === 'C', last = n - 1;
  const subtractTerm = (i: number, entry: Scalar, j: number): void => {
    set(r, i, sub(get(r, i), mulReal(mul(conjIf(entry, conjugate), get(x, j)), sign)));
    if (size) size[i] += abs1(entry) * abs1(get(x, j));
  };
  subtractTerm(0, get(d, 0), 0);
  if (n === 1) return;
  subtractTerm(0, get(upper, 0), 1);
  subtractTerm(last, get(lower, last - 1), last - 1);
  subtractTerm(last, get(d, last), last);
  subtractFullRows(conjugate, n, sign, lower, d, upper, x, r, size);
}

/** The rows with three entries. */
function subtractFullRows(
  conjugate: boolean, n: number, sign: number, lower: Float64Array, d: Float64Array, upper: Float64Array, x: Float64Array, r: Float64Array, size?: Float64Array,
): void {
  let before = get(x, 0), here = get(x, 1);
  // @unroll 2
  for (let i = 1; i < n - 1; i++) {
    const a = conjIf(get(lower, i - 1), conjugate), b = conjIf(get(d, i), conjugate), c = conjIf(get(upper, i), conjugate);
    const after = get(x, i + 1);
    set(r, i, sub(get(r, i), mulReal(add(add(mul(a, before), mul(b, here)), mul(c, after)), sign)));
    if (size) size[i] += abs1(a) * abs1(before) + abs1(b) * abs1(here) + abs1(c) * abs1(after);
    before = here;
    here = after;
  }
}
