// A positive definite tridiagonal matrix has a real diagonal d, and e beside it: below it, with A = L·D·Lᴴ, or, if
// `upper`, above it, with A = Uᴴ·D·U. The factors are kept in the same way. For real data the two are the same.
import { abs, abs1, conj, conjIf, divReal, get, mul, mulReal, re, round, set, sub, ZERO } from '../../core/d-precision.js';
import { unitFor } from '../shared/estimates/d-condition.js';
import { greater } from '../shared/norms/d-norm.js';

/** Factors A in place. Returns 0, or the first pivot that is not positive, counted from 1. */
export function factor(n: number, d: Float64Array, e: Float64Array): number {
  if (n === 0) return 0;
  let pivot = d[0];
  // @unroll 4
  for (let i = 0; i < n - 1; i++) {
    if (!(pivot > 0)) return i + 1;
    const entry = get(e, i), multiplier = divReal(entry, pivot);
    set(e, i, multiplier);
    d[i + 1] = pivot = round(d[i + 1] - re(mul(multiplier, conj(entry))));
  }
  return pivot > 0 ? 0 : n;
}

/** x := A⁻¹·x, from the factors, for the n ≥ 1 elements of b from `ib` on. */
export function substitute(upper: boolean, n: number, d: Float64Array, e: Float64Array, b: Float64Array, ib = 0): void {
  let x = get(b, ib);
  // @unroll 4
  for (let i = 1; i < n; i++) {
    x = sub(get(b, ib + i), mul(conjIf(get(e, i - 1), upper), x));
    set(b, ib + i, x);
  }
  x = divReal(x, d[n - 1]);
  set(b, ib + n - 1, x);
  // @unroll 4
  for (let i = n - 2; i >= 0; i--) {
    x = sub(divReal(get(b, ib + i), d[i]), mul(conjIf(get(e, i), !upper), x));
    set(b, ib + i, x);
  }
}

/** r −= A·x, and size += |A|·|x|, for n ≥ 1. */
export function subtractProduct(
  upper: boolean, n: number, d: Float64Array, e: Float64Array, x: Float64Array, r: Float64Array, size: Float64Array,
): void {
  let left = ZERO, here = get(x, 0);
  // @unroll 4
  for (let i = 0; i < n - 1; i++) {
    const entry = conjIf(get(e, i), upper), after = get(x, i + 1);
    const middle = mulReal(here, d[i]), right = mul(conj(entry), after);
    set(r, i, sub(sub(sub(get(r, i), left), middle), right));
    size[i] += abs1(left) + abs1(middle) + abs1(right);
    left = mul(entry, here);
    here = after;
  }
  const last = mulReal(here, d[n - 1]);
  set(r, n - 1, sub(sub(get(r, n - 1), left), last));
  size[n - 1] += abs1(left) + abs1(last);
}

/**
 * ‖scale·A⁻¹‖, in the 1-norm and the ∞-norm, from the factors, for n ≥ 1. This is no estimate: |A⁻¹| is the inverse of
 * A with −|e| for e, so one solve gives its row sums (Higham, "Efficient algorithms for computing the condition number
 * of a tridiagonal matrix"). `sums` is workspace for n reals.
 */
export function inverseNorm(scale: number, n: number, d: Float64Array, e: Float64Array, sums: Float64Array): number {
  let sum = sums[0] = scale;
  // @unroll 4
  for (let i = 1; i < n; i++) sums[i] = sum = scale + times(abs(get(e, i - 1)), sum);
  let largest = sum /= d[n - 1];
  // @unroll 4
  for (let i = n - 2; i >= 0; i--) {
    sum = sums[i] / d[i] + times(abs(get(e, i)), sum);
    largest = greater(largest, sum);
  }
  return largest;
}

/** A product in which a zero multiplier beats a sum that has overflowed. */
function times(multiplier: number, sum: number): number {
  return multiplier === 0 ? 0 : multiplier * sum;
}

/** 1 / (‖A‖·‖A⁻¹‖), unrounded, from the factors. `sums` is workspace for n reals. */
export function conditionOf(n: number, d: Float64Array, e: Float64Array, anorm: number, sums: Float64Array): number {
  if (n === 0) return 1;
  if (anorm === 0 || anorm === Infinity) return 0;
  // @unroll 4
  for (let i = 0; i < n; i++) if (d[i] <= 0) return 0;
  const unit = unitFor(anorm), norm = inverseNorm(unit, n, d, e, sums);
  return norm === 0 ? 0 : 1 / (norm * (anorm / unit));
}
