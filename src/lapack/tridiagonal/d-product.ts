import { abs1, conjIf, get, mul, mulReal, type Scalar, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** r −= sign·op(A)·x for a tridiagonal A, and, if `size` is given, size += |op(A)|·|x|. */
export function subtractProduct(
  op: Op, n: number, sign: number, dl: Float64Array, d: Float64Array, du: Float64Array, x: Float64Array, r: Float64Array, size?: Float64Array,
): void {
  const lower = op === 'N' ? dl : du, upper = op === 'N' ? du : dl, conjugate = op === 'C';
  for (let i = 0; i < n; i++) {
    if (i > 0) subtractTerm(i, sign, conjIf(get(lower, i - 1), conjugate), get(x, i - 1), r, size);
    subtractTerm(i, sign, conjIf(get(d, i), conjugate), get(x, i), r, size);
    if (i < n - 1) subtractTerm(i, sign, conjIf(get(upper, i), conjugate), get(x, i + 1), r, size);
  }
}

function subtractTerm(i: number, sign: number, entry: Scalar, element: Scalar, r: Float64Array, size: Float64Array | undefined): void {
  set(r, i, sub(get(r, i), mulReal(mul(entry, element), sign)));
  if (size) size[i] += abs1(entry) * abs1(element);
}
