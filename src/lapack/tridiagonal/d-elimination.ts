// The arithmetic of Gaussian elimination on a real tridiagonal matrix. The order of the operations is LAPACK's, so
// that double precision gives the same bits.
import type { Op } from '../../core/flags.js';

/** Whether a substitution must round just as LAPACK's does. */
export const EXACT = true, QUICK = false;

/**
 * Eliminates the entry below d[i], after exchanging rows i and i + 1 if `exchange`, and returns the multiplier.
 * The entry that row i of U has two places from the diagonal goes to `du2[i]`, if there is such a place.
 */
export function eliminate(n: number, i: number, exchange: boolean, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array): number {
  if (!exchange) {
    const multiplier = d[i] === 0 ? dl[i] : dl[i] / d[i];
    if (d[i] !== 0) d[i + 1] -= multiplier * du[i];
    if (i < n - 2) du2[i] = 0;
    return multiplier;
  }
  const multiplier = d[i] / dl[i], below = d[i + 1];
  d[i] = dl[i];
  d[i + 1] = du[i] - multiplier * below;
  du[i] = below;
  if (i < n - 2) {
    du2[i] = du[i + 1];
    du[i + 1] *= -multiplier;
  }
  return multiplier;
}

// In the substitutions, n ≥ 1. Each loop has a function of its own, which a host optimizes without waiting for the others.

/** x := op(L)⁻¹·x, where L includes the row exchanges. */
export function solveLower(op: Op, n: number, dl: Float64Array, ipiv: Int32Array, x: Float64Array): void {
  if (op === 'N') x[n - 1] = lowerForward(n, dl, ipiv, x);
  else lowerBackward(n, dl, ipiv, x);
}

/** The exchanges follow no pattern, so a branch on them would stall; `exchanged`, 0 or 1, picks indices and factors instead. */
function lowerForward(n: number, dl: Float64Array, ipiv: Int32Array, x: Float64Array): number {
  let current = x[0];
  for (let i = 0, next = 1; next < n; i = next++) {
    const exchanged = (ipiv[i] ^ next) & 1, kept = 1 - exchanged, multiplier = dl[i], below = x[next];
    x[i] = current;
    x[next - exchanged] = below;
    current = (kept - exchanged * multiplier) * below - (kept * multiplier - exchanged) * current; // other row − multiplier·pivot row
  }
  return current;
}

function lowerBackward(n: number, dl: Float64Array, ipiv: Int32Array, x: Float64Array): void {
  for (let next = n - 1, i = n - 2; i >= 0; next = i--) {
    const below = x[next], updated = x[i] - dl[i] * below;
    x[i] = below;
    x[i + ((ipiv[i] ^ next) & 1)] = updated;
  }
}

/**
 * x := op(U)⁻¹·x. Each unknown waits for the division before it. Estimates and corrections need not be `exact` to the
 * bit, and run twice as fast with a reciprocal, which is ready in advance.
 */
export function solveUpper(op: Op, exact: boolean, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array): void {
  const first = op === 'N' ? n - 1 : 0, second = op === 'N' ? n - 2 : 1, rest = op === 'N' ? upperBackward : upperForward;
  x[first] /= d[first];
  if (n === 1) return;
  x[second] = (x[second] - du[Math.min(first, second)] * x[first]) / d[second];
  rest(exact ? Infinity : 1e-300, n, d, du, du2, x);
}

function unknown(b: number, nearTerm: number, farTerm: number, pivot: number, leastToInvert: number): number {
  return Math.abs(pivot) > leastToInvert ? (b - farTerm - nearTerm) * (1 / pivot) : (b - nearTerm - farTerm) / pivot;
}

function upperBackward(leastToInvert: number, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array): void {
  for (let i = n - 3, near = x[n - 2], far = x[n - 1]; i >= 0; i--) {
    const found = x[i] = unknown(x[i], du[i] * near, du2[i] * far, d[i], leastToInvert);
    far = near;
    near = found;
  }
}

function upperForward(leastToInvert: number, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array): void {
  for (let i = 2, near = x[1], far = x[0]; i < n; i++) {
    const found = x[i] = unknown(x[i], du[i - 1] * near, du2[i - 2] * far, d[i], leastToInvert);
    far = near;
    near = found;
  }
}
