// Swaps two diagonal blocks of a real pair, of which at least one is 2×2, by the direct method of Kågström, "A direct
// method for reordering eigenvalues in the generalized real Schur form of a regular matrix pair (A, B)" (1993).
// @twins s
import { rot, Rotation } from '../../blas/kernels/d-rotation.js';
import { SAFE_MIN, ULP } from '../../core/d-precision.js';
import { PLAIN } from '../../core/flags.js';
import { transformShortVectors } from '../shared/spectral/d-short-vectors.js';
import { blockSystem, SOLUTION_LIMIT } from './d-block-system.js';
import { pair, type SchurPair } from './d-pair.js';
import { standardPencil } from './d-pencil-block.js';

/** The leading dimension of the small matrices. */
const LD = 4;

/** The side from which T is made triangular again. Either may be the more accurate. */
type Side = 'left' | 'right';

/** The two blocks are swapped in a copy, (S, T) := Uᵀ·(S, T)·V, so that a swap that proves unstable changes nothing. */
class BlockSwap {
  private order = 0;
  private upper = 0;
  private lower = 0;
  private sizeS = 0;
  private sizeT = 0;
  /** The γ for which [−R; γ·I] and [−L; γ·I] span the deflating subspaces of the lower block. */
  private gamma = 1;
  private readonly s = new Float64Array(LD * LD);
  private readonly t = new Float64Array(LD * LD);
  private readonly u = new Float64Array(LD * LD);
  private readonly v = new Float64Array(LD * LD);
  private readonly basis = new Float64Array(LD * 2);
  private readonly copy = pair(this.s, 0, LD, this.t, 0, LD);
  private readonly rotation = new Rotation();

  swap(P: SchurPair, j: number, upper: number, lower: number): boolean {
    this.order = upper + lower;
    this.upper = upper;
    this.lower = lower;
    this.load(P, j);
    if (!(this.sizeS < Infinity && this.sizeT < Infinity)) return false;
    this.findSubspaces();

    let error = this.attempt(P, j, 'left');
    if (error > 2 * ULP) {
      const other = this.attempt(P, j, 'right');
      error = other <= error ? other : this.attempt(P, j, 'left');
    }
    if (!(error <= 10 * this.order * ULP)) return false;

    if (lower === 2) this.standardize(0);
    if (upper === 2) this.standardize(lower);
    this.store(P, j);
    return true;
  }

  private load({ a, ia, lda, b, ib, ldb }: SchurPair, j: number): void {
    const { s, t, u, v, order, upper } = this;
    let sizeS = SAFE_MIN, sizeT = SAFE_MIN;
    for (let column = 0; column < order; column++) {
      for (let row = 0, k = column * LD; row < order; row++, k++) {
        s[k] = row < upper || column >= upper ? a[ia + j + row + (j + column) * lda] : 0;
        t[k] = row <= column ? b[ib + j + row + (j + column) * ldb] : 0;
        u[k] = v[k] = row === column ? 1 : 0;
        sizeS = Math.max(sizeS, Math.abs(s[k]));
        sizeT = Math.max(sizeT, Math.abs(t[k]));
      }
    }
    this.sizeS = sizeS;
    this.sizeT = sizeT;
  }

  /** Solves S11·R − L·S22 = γ·S12, T11·R − L·T22 = γ·T12, with both equations brought to one size. */
  private findSubspaces(): void {
    const { s, t, copy, upper, lower } = this;
    for (let k = 0; k < LD * LD; k++) {
      s[k] /= this.sizeS;
      t[k] /= this.sizeT;
    }
    blockSystem.factor(copy, 0, upper, copy, upper, lower, PLAIN);
    blockSystem.load(copy, 0, upper, upper, lower);
    this.gamma = blockSystem.solve(SOLUTION_LIMIT);
  }

  /** Swaps the blocks in the copy, and returns the relative size of what is left below them. */
  private attempt(P: SchurPair, j: number, side: Side): number {
    const { s, t, order, lower, rotation } = this;
    this.load(P, j);
    this.bringToFront('right');
    this.bringToFront('left');
    for (let k = 0; k < order - 1; k++) {
      for (let i = order - 1; i > k; i--) {
        const row = side === 'left' ? i : order - 1 - k, column = side === 'left' ? k : order - 1 - i, at = row + column * LD;
        if (side === 'left') rotation.find(t[at - 1], t[at]);
        else rotation.find(t[at + LD], -t[at]);
        this.rotate(side, side === 'left' ? row - 1 : column, rotation.c, rotation.s);
        t[at] = 0;
      }
    }
    let largest = 0;
    for (let column = 0; column < lower; column++) {
      for (let k = lower + column * LD; k < order + column * LD; k++) {
        largest = Math.max(largest, Math.abs(s[k]));
        s[k] = 0;
      }
    }
    return largest / this.sizeS;
  }

  /** Applies the rotations that make [−L; γ·I] or [−R; γ·I] triangular. */
  private bringToFront(side: Side): void {
    const { basis, order, upper, lower, rotation } = this, start = side === 'left' ? upper * lower : 0;
    for (let column = 0; column < lower; column++) {
      for (let row = 0; row < order; row++) {
        const below = row - upper === column ? this.gamma : 0;
        basis[row + column * LD] = row < upper ? -blockSystem.x[start + row + column * upper] : below;
      }
    }
    for (let column = 0; column < lower; column++) {
      for (let row = upper + column - 1; row >= column; row--) {
        const at = row + column * LD, { c, s } = rotation.find(basis[at], basis[at + 1]);
        rot(lower - column, basis, at, LD, basis, at + 1, LD, c, s);
        this.rotate(side, row, c, s);
      }
    }
  }

  /** Rotates rows k and k + 1, or those columns. */
  private rotate(side: Side, k: number, cos: number, sin: number): void {
    if (sin === 0 && cos === 1) return;
    const { s, t, order } = this, factor = side === 'left' ? this.u : this.v;
    const next = side === 'left' ? 1 : LD, along = side === 'left' ? LD : 1;
    rot(order, s, k * next, along, s, (k + 1) * next, along, cos, sin);
    rot(order, t, k * next, along, t, (k + 1) * next, along, cos, sin);
    rot(order, factor, k * LD, 1, factor, (k + 1) * LD, 1, cos, sin);
  }

  private standardize(k: number): void {
    const { s, t } = this, at = k * (LD + 1);
    const form = standardPencil.find(s[at], s[at + 1], s[at + LD], s[at + LD + 1], t[at], t[at + LD], t[at + LD + 1]);
    this.rotate('left', k, form.cosLeft, form.sinLeft);
    this.rotate('right', k, form.cosRight, form.sinRight);
    form.store(s, at, LD, t, at, LD);
  }

  private store({ n, a, ia, lda, b, ib, ldb, q, ldq, z, ldz }: SchurPair, j: number): void {
    const { s, t, u, v, order } = this, end = j + order;
    for (let column = 0; column < order; column++) {
      for (let row = 0; row < order; row++) {
        a[ia + j + row + (j + column) * lda] = s[row + column * LD];
        b[ib + j + row + (j + column) * ldb] = t[row + column * LD];
      }
    }
    transformShortVectors(order, u, n - end, a, ia + j + end * lda, 1, lda);
    transformShortVectors(order, u, n - end, b, ib + j + end * ldb, 1, ldb);
    transformShortVectors(order, v, j, a, ia + j * lda, lda, 1);
    transformShortVectors(order, v, j, b, ib + j * ldb, ldb, 1);
    if (q) transformShortVectors(order, u, n, q, j * ldq, ldq, 1);
    if (z) transformShortVectors(order, v, n, z, j * ldz, ldz, 1);
  }
}

export const blockSwap = /* @__PURE__ */ new BlockSwap();
