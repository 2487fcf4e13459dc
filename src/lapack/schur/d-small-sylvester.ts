// A·X + sign·X·B = scale·C for real A and B of order 1 or 2, as one system in Kronecker form.
// @twins s
import { ULP } from '../../core/d-precision.js';
import { greater } from '../shared/norms/d-norm.js';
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
    const { x } = this, order = m * n;
    if (m === 1) downA = acrossA = 0; // then all four entries are the one
    if (n === 1) downB = acrossB = 0;
    const a11 = a[ia], a21 = a[ia + downA], a12 = a[ia + acrossA], a22 = a[ia + downA + acrossA];
    const b11 = b[ib], b21 = b[ib + downB], b12 = b[ib + acrossB], b22 = b[ib + downB + acrossB];
    const largest = greater(largestOfFour(a11, a21, a12, a22), largestOfFour(b11, b21, b12, b22));
    let size = largest;
    for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) size += Math.abs(x[i + j * m] = c[ic + i + j * ldc]);

    // Near overflow, both sides shrink to leave room for growth
    const u = size > 2 ** 1016 ? 2 ** -8 : 1, v = sign * u;
    if (u < 1) for (let i = 0; i < order; i++) x[i] *= u;
    if (m === 1) {
      this.setRow(0, u * a11 + v * b11, v * b21, 0, 0);
      this.setRow(1, v * b12, u * a11 + v * b22, 0, 0);
    } else {
      this.setRow(0, u * a11 + v * b11, u * a12, v * b21, 0);
      this.setRow(1, u * a21, u * a22 + v * b11, 0, v * b21);
      this.setRow(2, v * b12, 0, u * a11 + v * b22, u * a12);
      this.setRow(3, 0, v * b12, u * a21, u * a22 + v * b22);
    }
    const noise = order > 1 && largest < Infinity ? roundoff * largest : 0;
    this.eliminate(order, u * greater(leastPivot, noise), limit);
    return this;
  }

  private setRow(i: number, first: number, second: number, third: number, fourth: number): void {
    const { matrix } = this;
    matrix[i] = first;
    matrix[i + 4] = second;
    matrix[i + 8] = third;
    matrix[i + 12] = fourth;
  }
}

function largestOfFour(w: number, x: number, y: number, z: number): number {
  return greater(greater(Math.abs(w), Math.abs(x)), greater(Math.abs(y), Math.abs(z)));
}

/** One object serves all, so that a loop allocates nothing. The next `solve` overwrites its fields. */
export const smallSylvester = /* @__PURE__ */ new SmallSylvester();
