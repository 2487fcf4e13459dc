import { abs1, add, conjIf, get, mul, mulReal, type Scalar, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** r −= sign·op(A)·x for a tridiagonal A of order n ≥ 1, and, if `size` is given, size += |op(A)|·|x|. */
export function subtractProduct(
  op: Op, n: number, sign: number, dl: Float64Array, d: Float64Array, du: Float64Array, x: Float64Array,
  r: Float64Array, size?: Float64Array,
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
  conjugate: boolean, n: number, sign: number, lower: Float64Array, d: Float64Array, upper: Float64Array,
  x: Float64Array, r: Float64Array, size?: Float64Array,
): void {
  let before = conjIf(get(x, 0), conjugate), here = conjIf(get(x, 1), conjugate); // conj(A)·x = conj(A·conj(x))
  let sizeBefore = abs1(before), sizeHere = abs1(here);
  // @unroll 2
  for (let i = 1; i < n - 1; i++) {
    const a = get(lower, i - 1), b = get(d, i), c = get(upper, i);
    const after = conjIf(get(x, i + 1), conjugate), sizeAfter = abs1(after);
    const product = conjIf(add(add(mul(a, before), mul(b, here)), mul(c, after)), conjugate);
    set(r, i, sub(get(r, i), mulReal(product, sign)));
    if (size) size[i] += abs1(a) * sizeBefore + abs1(b) * sizeHere + abs1(c) * sizeAfter;
    before = here;
    here = after;
    sizeBefore = sizeHere;
    sizeHere = sizeAfter;
  }
}
