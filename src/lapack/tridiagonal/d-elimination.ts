// Gaussian elimination on a tridiagonal matrix of order n ≥ 1. The order of the operations is LAPACK's, so that double
// precision gives the same bits. Each loop has a function of its own, which a host optimizes without waiting for the others.
import { abs1, conjIf, div, get, isZero, mul, neg, rounded, set, sub, ZERO } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** A = L·U, as gttrf leaves it. */
export interface TridiagonalFactors {
  readonly n: number;
  readonly dl: Float64Array;
  readonly d: Float64Array;
  readonly du: Float64Array;
  readonly du2: Float64Array;
  readonly ipiv: Int32Array;
}

/**
 * Factors A. With `ipiv`, the multipliers go to `dl`. Without, they are applied to B at once, `du2` may be `dl`, and a zero
 * pivot ends the work. Returns the first zero pivot, counted from 1, or 0.
 */
export function eliminate(
  n: number, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array, ipiv: Int32Array | undefined,
  nrhs = 0, b = d, ldb = 0,
): number {
  let zeroPivot = 0, pivot = get(d, 0);
  // @unroll 2
  for (let i = 0; i < n - 1; i++) {
    const under = get(dl, i), right = get(du, i), below = get(d, i + 1), exchange = !(abs1(pivot) >= abs1(under));
    let multiplier = under;
    if (exchange) {
      multiplier = div(pivot, under);
      pivot = sub(right, mul(multiplier, below));
      set(d, i, under);
      set(du, i, below);
      if (i < n - 2) {
        const far = get(du, i + 1);
        set(du2, i, far);
        set(du, i + 1, mul(neg(multiplier), far));
      }
      if (isZero(under)) zeroPivot ||= i + 1; // only beside a NaN
    } else if (isZero(pivot)) {
      zeroPivot ||= i + 1;
      if (!ipiv) return zeroPivot;
      pivot = below;
    } else {
      multiplier = div(under, pivot);
      pivot = sub(below, mul(multiplier, right));
    }
    if (!exchange && i < n - 2) set(du2, i, ZERO);
    pivot = rounded(pivot);
    set(d, i + 1, pivot);

    if (ipiv) {
      set(dl, i, multiplier);
      ipiv[i] = exchange ? i + 2 : i + 1;
    }
    for (let j = 0, p = i; j < nrhs; j++, p += ldb) {
      const upper = get(b, p), lower = get(b, p + 1);
      if (exchange) set(b, p, lower);
      set(b, p + 1, exchange ? sub(upper, mul(multiplier, lower)) : sub(lower, mul(multiplier, upper)));
    }
  }
  if (ipiv) ipiv[n - 1] = n;
  return (ipiv && zeroPivot) || (isZero(pivot) ? n : 0);
}

/** x := op(L·U)⁻¹·x, for the n elements of x from `ix` on. */
export function substitute(op: Op, { n, dl, d, du, du2, ipiv }: TridiagonalFactors, x: Float64Array, ix = 0): void {
  if (op === 'N') {
    lowerForward(n, dl, ipiv, x, ix);
    upperBackward(n, d, du, du2, x, ix);
  } else {
    upperForward(op === 'C', n, d, du, du2, x, ix);
    lowerBackward(op === 'C', n, dl, ipiv, x, ix);
  }
}

/**
 * x := L⁻¹·x, with the exchanges. They follow no pattern, so a branch on them would stall; `exchanged`, 0 or 1, picks places.
 */
export function lowerForward(n: number, dl: Float64Array, ipiv: Int32Array, x: Float64Array, ix: number): void {
  // @unroll 4
  for (let i = 0, p = ix; i < n - 1; i++, p++) {
    const exchanged = (ipiv[i] ^ (i + 1)) & 1, onPivotRow = get(x, p + exchanged), other = get(x, p + 1 - exchanged);
    set(x, p, onPivotRow);
    set(x, p + 1, sub(other, mul(get(dl, i), onPivotRow)));
  }
}

/** x := L⁻ᵀ·x, or L⁻ᴴ·x, in the same way. */
export function lowerBackward(
  conjugate: boolean, n: number, dl: Float64Array, ipiv: Int32Array, x: Float64Array, ix: number,
): void {
  // @unroll 4
  for (let i = n - 2, p = ix + i; i >= 0; i--, p--) {
    const below = get(x, p + 1), updated = sub(get(x, p), mul(conjIf(get(dl, i), conjugate), below));
    set(x, p, below);
    set(x, p + ((ipiv[i] ^ (i + 1)) & 1), updated);
  }
}

/** x := U⁻¹·x */
export function upperBackward(
  n: number, d: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array, ix: number,
): void {
  let far = div(get(x, ix + n - 1), get(d, n - 1));
  set(x, ix + n - 1, far);
  if (n === 1) return;
  let near = div(sub(get(x, ix + n - 2), mul(get(du, n - 2), far)), get(d, n - 2));
  set(x, ix + n - 2, near);
  // @unroll 4
  for (let i = n - 3; i >= 0; i--) {
    const found = div(sub(sub(get(x, ix + i), mul(get(du, i), near)), mul(get(du2, i), far)), get(d, i));
    set(x, ix + i, found);
    far = near;
    near = found;
  }
}

/** x := U⁻ᵀ·x, or U⁻ᴴ·x, which is the conjugate of U⁻ᵀ·conj(x). */
function upperForward(
  conjugate: boolean, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array, ix: number,
): void {
  let far = div(conjIf(get(x, ix), conjugate), get(d, 0));
  set(x, ix, conjIf(far, conjugate));
  if (n === 1) return;
  let near = div(sub(conjIf(get(x, ix + 1), conjugate), mul(get(du, 0), far)), get(d, 1));
  set(x, ix + 1, conjIf(near, conjugate));
  // @unroll 4
  for (let i = 2; i < n; i++) {
    const found = div(sub(sub(conjIf(get(x, ix + i), conjugate), mul(get(du, i - 1), near)),
      mul(get(du2, i - 2), far)), get(d, i));
    set(x, ix + i, conjIf(found, conjugate));
    far = near;
    near = found;
  }
}
