// A·X + sign·X·B = scale·C for real A and B of order 1 or 2, as one system in Kronecker form.
// @twins s
import { ULP } from '../../core/d-precision.js';
import { SmallSystem } from './small-system.js';

class SmallSylvester extends SmallSystem {
  /**
   * Leaves the m×n matrix X in `x`, column after column. Entry (i, j) of A is at ia + i·downA + j·acrossA, and so for B.
   * Pivots are raised to `leastPivot`, or to `roundoff` times the largest entry. No entry of X exceeds `limit`.
   */
  solve(
    m: number, n: number, a: Float64Array, ia: number, downA: number, acrossA: number,
    sign: number, b: Float64Array, ib: number, downB: number, acrossB: number,
    c: Float64Array, ic: number, ldc: number, leastPivot: number, limit: number, roundoff = ULP,
  ): this {
    const { matrix, x } = this, order = m * n;
    const largest = Math.max(largestOfBlock(m, a, ia, downA, acrossA), largestOfBlock(n, b, ib, downB, acrossB));
    let size = largest;
    for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) size += Math.abs(c[ic + i + j * ldc]);
    const shrink = size > 2 ** 1016 ? 2 ** -8 : 1; // room for the growth in the elimination

    matrix[3] = matrix[6] = matrix[9] = matrix[12] = 0;
    for (let j = 0, row = 0; j < n; j++) {
      for (let i = 0; i < m; i++, row++) {
        x[row] = shrink * c[ic + i + j * ldc];
        matrix[5 * row] = shrink * a[ia + i * (downA + acrossA)] + shrink * sign * b[ib + j * (downB + acrossB)];
        if (m > 1) matrix[row + 4 * (row ^ 1)] = shrink * a[ia + (i ? downA : acrossA)];
        if (n > 1) matrix[row + 4 * (row ^ m)] = shrink * sign * b[ib + (j ? acrossB : downB)];
      }
    }
    const noise = order > 1 && largest < Infinity ? roundoff * largest : 0;
    this.eliminate(order, shrink * Math.max(leastPivot, noise), limit);
    return this;
  }
}

function largestOfBlock(order: number, a: Float64Array, at: number, down: number, across: number): number {
  if (order === 1) return Math.abs(a[at]);
  return Math.max(Math.abs(a[at]), Math.abs(a[at + down]), Math.abs(a[at + across]), Math.abs(a[at + down + across]));
}

/** One object serves all, so that a loop allocates nothing. The next `solve` overwrites its fields. */
export const smallSylvester = /* @__PURE__ */ new SmallSylvester();
