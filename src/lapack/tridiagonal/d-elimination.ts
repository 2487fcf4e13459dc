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
      const exchanged = Number(ipiv[i] !== i + 1), kept = 1 - exchanged;
      b[at] = current;
      b[at] = b[at + exchanged];
      current = (kept - exchanged * dl[i]) * b[at + 1] - (kept * dl[i] - exchanged) * current; // other row − dl·pivot row
    }
    b[ib + n - 1] = current;
  } else {
    for (let i = n - 2, at = ib + i; i >= 0; i--, at--) {
      const exchanged = Number(ipiv[i] !== i + 1), below = b[at + 1], updated = b[at] - dl[i] * below;
      b[at] = below;
      b[at + exchanged] = updated;
    }
  }
}

/** x := op(U)⁻¹·x */
export function solveUpper(op: Op, n: number, d: Float64Array, du: Float64Array, du2: Float64Array, b: Float64Array, ib: number): void {
  const last = n - 1;
  if (op === 'N') {
    let far = b[ib + last] /= d[last];
    if (n === 1) return;
    let near = b[ib + last - 1] = (b[ib + last - 1] - du[last - 1] * far) / d[last - 1];
    for (let i = last - 2; i >= 0; i--) {
      const x = (b[ib + i] - du[i] * near - du2[i] * far) / d[i];
      far = near;
      near = b[ib + i] = x;
    }
  } else {
    let far = b[ib] /= d[0];
    if (n === 1) return;
    let near = b[ib + 1] = (b[ib + 1] - du[0] * far) / d[1];
    for (let i = 2; i < n; i++) {
      const x = (b[ib + i] - du[i - 1] * near - du2[i - 2] * far) / d[i];
      far = near;
      near = b[ib + i] = x;
    }
  }
}
