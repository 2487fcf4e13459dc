// The generalized Sylvester equation of two diagonal blocks, as a linear system Z·x = b of order 2, 4 or 8. The choices of
// b that make x large are from Kågström and Westin, "Generalized Schur methods with condition estimators for solving the
// generalized Sylvester equation" (1989), and Kågström and Poromaa, "Distributed and shared memory block algorithms for
// the triangular Sylvester equation with sep⁻¹ estimators" (1992).
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { asum, axpy, copy, divideBy, fill, scalReal } from '../../blas/kernels/d-vector.js';
import {
  abs1, abs2, add, allocate, conj, conjIf, div, fromReal, get, mul, neg, re, round, SAFE_MAX, set, sub, ZERO,
} from '../../core/d-precision.js';
import { ADJOINT } from '../../core/flags.js';
import { dgetc2 } from '../small/dgetc2.js';
import type { Pair } from './d-pair.js';

/** Leaves room for the growth in a substitution of order 8. */
export const SOLUTION_LIMIT = /* @__PURE__ */ Math.floor(SAFE_MAX / 256);

class BlockSystem {
  /** b, and then x: the columns of C and F, and then those of R and L. */
  readonly x = allocate(8);
  private order = 0;
  private readonly z = allocate(64);
  private readonly rows = new Int32Array(8);
  private readonly columns = new Int32Array(8);
  private readonly rival = allocate(8);
  private readonly direction = allocate(8);

  /**
   * Factors Z, or Zᴴ, for the block of order m at row i of `first` and that of order n at row j of `second`. Returns
   * nonzero if it is singular to working precision, and was perturbed.
   */
  factor(first: Pair, i: number, m: number, second: Pair, j: number, n: number, adjoint: boolean): number {
    const { z } = this, half = m * n, order = this.order = 2 * half;
    const down = adjoint ? order : 1, across = adjoint ? 1 : order;
    fill(order * order, ZERO, z, 0, 1);
    for (let column = 0; column < n; column++) {
      for (let row = 0; row < m; row++) {
        const upper = (row + column * m) * down, lower = upper + half * down; // the two equations for this entry
        for (let k = 0; k < m; k++) {
          const unknown = (k + column * m) * across;
          set(z, upper + unknown, conjIf(get(first.a, first.ia + i + row + (i + k) * first.lda), adjoint));
          if (k >= row) set(z, lower + unknown, conjIf(get(first.b, first.ib + i + row + (i + k) * first.ldb), adjoint));
        }
        for (let k = 0; k < n; k++) {
          const unknown = (half + row + k * m) * across;
          set(z, upper + unknown, neg(conjIf(get(second.a, second.ia + j + k + (j + column) * second.lda), adjoint)));
          if (k > column) continue;
          set(z, lower + unknown, neg(conjIf(get(second.b, second.ib + j + k + (j + column) * second.ldb), adjoint)));
        }
      }
    }
    return dgetc2(order, z, order, this.rows, this.columns);
  }

  /** Takes b from the m×n blocks at entry (i, j) of a pair. */
  load({ a, ia, lda, b, ib, ldb }: Pair, i: number, m: number, j: number, n: number): void {
    for (let column = j, k = 0; column < j + n; column++) {
      for (let row = i; row < i + m; row++, k++) {
        set(this.x, k, get(a, ia + row + column * lda));
        set(this.x, k + m * n, get(b, ib + row + column * ldb));
      }
    }
  }

  /** Puts x there. */
  store({ a, ia, lda, b, ib, ldb }: Pair, i: number, m: number, j: number, n: number): void {
    for (let column = j, k = 0; column < j + n; column++) {
      for (let row = i; row < i + m; row++, k++) {
        set(a, ia + row + column * lda, get(this.x, k));
        set(b, ib + row + column * ldb, get(this.x, k + m * n));
      }
    }
  }

  /** Solves Z·x = scale·b, and returns the scale, which keeps x near or below `limit`. */
  solve(limit: number): number {
    this.eliminate(this.x, 0);
    const scale = this.safeScale(this.x, limit);
    this.substitute(this.x, scale);
    return scale;
  }

  /** The same, but it adds ±`unit` to each element of b, looking ahead for the sign that makes x larger. */
  solveLookingAhead(limit: number, unit: number): number {
    const { x, rival, order } = this, last = order - 1;
    this.eliminate(x, unit);
    copy(order, x, 0, 1, rival, 0, 1);
    set(x, last, sub(get(x, last), fromReal(unit)));
    set(rival, last, add(get(rival, last), fromReal(unit)));
    return this.keepLarger(limit);
  }

  /** Finds a unit vector that Z⁻¹ stretches about as much as any. It takes the arguments of {@link factor}. */
  findDirection(first: Pair, i: number, m: number, second: Pair, j: number, n: number): void {
    this.factor(first, i, m, second, j, n, ADJOINT);
    const { x, order } = this;
    fill(order, ZERO, x, 0, 1);
    this.solveLookingAhead(SOLUTION_LIMIT, 1);
    divideBy(order, fromReal(nrm2(order, x, 0, 1)), x, 0, 1);
    copy(order, x, 0, 1, this.direction, 0, 1);
  }

  /** As {@link solve}, but it adds ±`unit` times that vector to b. */
  solveAlongDirection(limit: number, unit: number): number {
    const { x, rival, order, direction } = this;
    copy(order, x, 0, 1, rival, 0, 1);
    axpy(order, fromReal(-unit), direction, 0, 1, x, 0, 1);
    axpy(order, fromReal(unit), direction, 0, 1, rival, 0, 1);
    this.eliminate(x, 0);
    this.eliminate(rival, 0);
    return this.keepLarger(limit);
  }

  private keepLarger(limit: number): number {
    const { x, rival, order } = this, scale = Math.min(this.safeScale(x, limit), this.safeScale(rival, limit));
    this.substitute(x, scale);
    this.substitute(rival, scale);
    if (asum(order, rival, 0, 1) > asum(order, x, 0, 1)) copy(order, rival, 0, 1, x, 0, 1);
    return scale;
  }

  /** x := L⁻¹·Pᵀ·x, where each element but the last first moves by ±`unit`. */
  private eliminate(x: Float64Array, unit: number): void {
    const { z, order, rows } = this;
    for (let k = 0; k < order - 1; k++) exchange(x, k, rows[k] - 1);
    for (let k = 0, onTie = -unit; k < order - 1; k++) {
      if (unit !== 0) {
        const slope = this.slopeOfNorm(x, k);
        set(x, k, add(get(x, k), fromReal(slope > 0 ? unit : slope < 0 ? -unit : onTie)));
        if (slope === 0) onTie = unit;
      }
      const known = get(x, k);
      for (let i = k + 1; i < order; i++) set(x, i, sub(get(x, i), mul(known, get(z, i + k * order))));
    }
  }

  /** How ‖x‖² after step k of the elimination grows with x(k). */
  private slopeOfNorm(x: Float64Array, k: number): number {
    const { z, order } = this;
    let squares = 1, overlap = 0;
    for (let i = k + 1; i < order; i++) {
      const multiplier = get(z, i + k * order);
      squares += abs2(multiplier);
      overlap += re(mul(conj(multiplier), get(x, i)));
    }
    return squares * re(get(x, k)) - overlap;
  }

  /** After complete pivoting, the last pivot is about the least. */
  private safeScale(x: Float64Array, limit: number): number {
    const { order } = this, room = limit * abs1(get(this.z, order * order - 1));
    let size = 0;
    for (let k = 0; k < order; k++) size = Math.max(size, abs1(get(x, k)));
    return size > room && size < Infinity ? round(room / size / 16) : 1;
  }

  /** x := scale·Qᵀ·U⁻¹·x */
  private substitute(x: Float64Array, scale: number): void {
    const { z, order, columns } = this;
    if (scale !== 1) scalReal(order, scale, x, 0, 1);
    for (let i = order - 1; i >= 0; i--) {
      let rest = get(x, i);
      for (let k = i + 1; k < order; k++) rest = sub(rest, mul(get(z, i + k * order), get(x, k)));
      set(x, i, div(rest, get(z, i * (order + 1))));
    }
    for (let k = order - 2; k >= 0; k--) exchange(x, k, columns[k] - 1);
  }
}

function exchange(x: Float64Array, i: number, j: number): void {
  const kept = get(x, i);
  set(x, i, get(x, j));
  set(x, j, kept);
}

export const blockSystem = /* @__PURE__ */ new BlockSystem();
