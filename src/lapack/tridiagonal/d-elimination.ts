// The arithmetic of Gaussian elimination on a real tridiagonal matrix. The order of the operations is LAPACK's, so
// that double precision gives the same bits.
import type { Op } from '../../core/flags.js';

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

// In the substitutions, x is the n ≥ 1 elements of b from ib on. The newest unknowns stay in registers.

/**
 * x := op(L)⁻¹·x, where L includes the row exchanges. Those follow no pattern, so a branch on them would stall the
 * processor; `exchanged`, 0 or 1, picks indices and factors instead.
 */
export function solveLower(op: Op, n: number, dl: Float64Array, ipiv: Int32Array, b: Float64Array, ib: number): void {
  if (op === 'N') {
    let current = b[ib];
    for (let i = 0, at = ib; i < n - 1; i++, at++) {
      const exchanged = (ipiv[i] - i - 1) & 1, kept = 1 - exchanged, multiplier = dl[i];
      b[at] = current;
      b[at] = b[at + exchanged];
      current = (kept - exchanged * multiplier) * b[at + 1] - (kept * multiplier - exchanged) * current; // other − multiplier·pivot
    }
    b[ib + n - 1] = current;
  } else {
    for (let i = n - 2, at = ib + i; i >= 0; i--, at--) {
      const exchanged = (ipiv[i] - i - 1) & 1, below = b[at + 1], updated = b[at] - dl[i] * below;
      b[at] = below;
      b[at + exchanged] = updated;
    }
  }
}

/**
 * x := op(U)⁻¹·x. Each unknown waits for the division before it. Estimates and corrections need not be `exact` to the
 * bit, and run twice as fast with a reciprocal, which is ready in advance.
 */
export function solveUpper(op: Op, exact: boolean, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, b: Float64Array, ib: number): void {
  const step = op === 'N' ? -1 : 1, lag = op === 'N' ? 0 : 1; // row i of Uᵀ holds du[i − 1] and du2[i − 2]
  let i = op === 'N' ? n - 1 : 0, far = b[ib + i] /= d[i];
  if (n === 1) return;
  i += step;
  let near = b[ib + i] = (b[ib + i] - du[i - lag] * far) / d[i];
  const leastToInvert = exact ? Infinity : 1e-300;
  for (let left = n - 2; left > 0; left--) {
    i += step;
    const at = ib + i, pivot = d[i], nearTerm = du[i - lag] * near, farTerm = du2[i - lag - lag] * far;
    far = near;
    near = Math.abs(pivot) > leastToInvert ? (b[at] - farTerm - nearTerm) * (1 / pivot) : (b[at] - nearTerm - farTerm) / pivot;
    b[at] = near;
  }
}
