// The algorithm of Dhillon and Parlett, "Multiple representations to compute orthogonal eigenvectors of symmetric tridiagonal
// matrices". An eigenvalue with a fair relative gap gives its vector in linear time. A cluster gets a representation of its
// own, shifted so near that its gaps become fair.
import { gemv } from '../../blas/kernels/d-gemv.js';
import { axpy, copyInOrder, dot, iamax, viewOf } from '../../blas/kernels/d-vector.js';
import { EPS } from '../../core/d-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { type Counter, enclose, narrow } from './bisection.js';
import { type Basis, type Condensed, type Doubles, Kept, unitFactor } from './condensed.js';
import { solveQd } from './dqds.js';
import { Representation } from './representation.js';
import { boundsOf, type Selection } from './selection.js';

const MAX_DEPTH = 10;
/** The shifts that are tried at each end of a cluster, and the growth of the pivots that is taken without another try. */
const TRIES = 5, FAIR_GROWTH = 8;
/** Rounding leaves a vector least orthogonal to these few before it. */
const NEIGHBOURS = 2;

const spaces = /* @__PURE__ */ new Kept((n) => ({
  capacity: n, levels: [new Representation(n)], lower: new Float64Array(n), upper: new Float64Array(n),
  local: new Float64Array(n),
}));

export class RepresentationTree {
  private readonly n: number;
  private readonly space: ReturnType<typeof spaces.forOrder>;
  /** The block is multiplied by `factor`; its eigenvalues then lie within `spread` of each other. */
  private readonly factor: number;
  private readonly spread: number;
  private readonly fairGap: number;
  /** The block's eigenvalue i has column i + `toColumn`, and the first that is wanted is `first`. */
  private toColumn = 0;
  private first = 0;

  /** For the rows `top` up to `bottom` of T, at least two. */
  constructor(private readonly T: Condensed, private readonly top: number, bottom: number, private readonly Z: Basis) {
    const [least, greatest] = boundsOf(T, top, bottom);
    this.n = bottom - top;
    this.space = spaces.forOrder(this.n);
    this.factor = unitFactor(greatest - least);
    this.spread = this.factor * greatest - this.factor * least;
    this.fairGap = Math.min(0.01, 0.3 / this.n);
    this.space.levels[0].factor(T, top, bottom, this.factor, this.factor * least);
  }

  /**
   * Fills the columns `first` up to `end`, which are this block's. Unless their values are `known`, all are wanted, and it
   * finds those too. Returns whether the vectors turned out sound, which theory does not quite promise. `largest` is the
   * largest entry of T.
   */
  findVectors({ values, ranks }: Selection, first: number, end: number, known: boolean, largest: number): boolean {
    const { n, factor, space: { levels: [root], local, lower } } = this, rank = this.first = known ? ranks[first] : 0;
    const last = rank + end - first;
    this.toColumn = first - rank;
    if (known) {
      for (let j = first; j < end; j++) local[j - this.toColumn] = factor * values[j];
      if (!this.refine(root, rank, last, root.shift, this.T.eps * factor * largest)) return false;
    } else {
      copyInOrder(n, root.d, 0, 1, local, 0, 1);
      copyInOrder(n, root.lld, 0, 1, lower, 0, 1);
      if (!solveQd(n, local, lower, EPS)) return false;
      viewOf(local, 0, n).sort();
    }
    return this.descend(0, rank, last, known ? undefined : values) && this.areSound(values, first, end, largest);
  }

  /** Finds the vectors of the eigenvalues `first` up to `end`, which `local` holds as this level's representation sees them. */
  private descend(level: number, first: number, end: number, values: Doubles | undefined): boolean {
    const { levels, local, capacity } = this.space, parent = levels[level];
    for (let i = first, j, gapBefore = Infinity; i < end; i = j) {
      for (j = i + 1; j < end && this.areClose(local[j - 1], local[j]);) j++;
      const gapAfter = j < end ? local[j] - local[j - 1] : Infinity;
      if (j === i + 1) {
        const value = this.findVector(parent, i, Math.min(gapBefore, gapAfter));
        if (values) values[i + this.toColumn] = (parent.shift + value) / this.factor;
      } else {
        if (level === MAX_DEPTH) return false;
        const child = levels[level + 1] ??= new Representation(capacity);
        const shift = this.chooseShift(parent, child, local[i], local[j - 1], j - i, Math.min(gapBefore, gapAfter));
        const error = 4 * EPS * Math.max(Math.abs(local[i]), Math.abs(local[j - 1]));
        if (!(this.refine(child, i, j, shift, error) && this.descend(level + 1, i, j, values))) return false;
      }
      gapBefore = gapAfter;
    }
    return true;
  }

  private areClose(x: number, y: number): boolean {
    return y - x <= this.fairGap * Math.max(Math.abs(x), Math.abs(y));
  }

  /** Takes `shift` from the values `first` up to `end`, which have about this error, and makes them exact for `counter`. */
  private refine(counter: Counter, first: number, end: number, shift: number, error: number): boolean {
    const { space } = this, { local, lower, upper } = space;
    for (let i = first; i < end; i++) {
      lower[i] = local[i] - shift - error;
      upper[i] = local[i] - shift + error;
    }
    if (!enclose(counter, space, first, end)) return false;
    narrow(counter, space, first, end, 2 ** -700, 4 * EPS);
    for (let i = first; i < end; i++) local[i] = (lower[i] + upper[i]) / 2;
    return true;
  }

  /** Makes `child` a representation just outside a cluster of `size` values, with pivots as small as it can find. */
  private chooseShift(
    parent: Representation, child: Representation, least: number, greatest: number, size: number, gap: number,
  ): number {
    const margin = 16 * EPS * Math.max(Math.abs(least), Math.abs(greatest));
    const reach = Math.min(gap / 4, 8 * Math.max(margin, (greatest - least) / size));
    let best = least - margin, bestGrowth = Infinity;
    for (let attempt = 0; attempt < 2 * TRIES; attempt++) {
      const distance = margin + (attempt < 2 ? 0 : reach * 4 ** ((attempt >> 1) + 1 - TRIES));
      const shift = attempt % 2 === 0 ? least - distance : greatest + distance, growth = child.derive(parent, shift);
      if (growth <= FAIR_GROWTH * this.spread) return shift;
      if (growth < bestGrowth) [best, bestGrowth] = [shift, growth];
    }
    child.derive(parent, best);
    return best;
  }

  /** The vector of an eigenvalue that has this gap to the next. Returns the eigenvalue, corrected. */
  private findVector(representation: Representation, i: number, gap: number): number {
    const { n, Z: { array, offset, ld } } = this, column = offset + this.top + (i + this.toColumn) * ld;
    let value = this.space.local[i];
    for (let step = 0; step < 3; step++) {
      const correction = representation.solveTwisted(value, array, column);
      if (!(Math.abs(correction) < gap / 2)) break;
      value += correction;
      if (Math.abs(correction) <= EPS * Math.max(2 * Math.abs(value), Math.min(n * gap / 4, 16 * Math.abs(value)))) break;
    }
    for (let back = 1; back <= NEIGHBOURS && i - back >= this.first; back++) {
      const overlap = dot(n, array, column - back * ld, 1, array, column, 1, UNCONJUGATED);
      if (Math.abs(overlap) > n * EPS / 2) axpy(n, -overlap, array, column - back * ld, 1, array, column, 1);
    }
    return value;
  }

  /** Tests each residual, and with one random vector x, that Zᵀ·Z·x = x. Both take linear time for each column. */
  private areSound(values: Doubles, first: number, end: number, largest: number): boolean {
    const { n, top, T: { d, e, eps }, Z: { array, offset, ld } } = this, count = end - first, block = offset + top + first * ld;
    const tolerance = 12 * (n + 8) * eps, allowed = tolerance * largest;
    for (let j = first, z = block; j < end; j++, z += ld) {
      for (let i = 0, before = 0; i < n; i++) {
        const after = i < n - 1 ? e[top + i] * array[z + i + 1] : 0;
        if (!(Math.abs(before + (d[top + i] - values[j]) * array[z + i] + after) <= allowed)) return false;
        before = e[top + i] * array[z + i];
      }
    }
    for (let j = 0; j < count; j++) array[n + j] = 1 - (Math.imul(j * j + 1, 0x9e3779b1) >>> 31) * 2;
    array.fill(0, 0, n);
    gemv('N', n, count, 1, array, block, ld, array, n, 1, array, 0, 1);
    gemv('T', n, count, -1, array, block, ld, array, 0, 1, array, n, 1);
    return Math.abs(array[n + iamax(count, array, n, 1)]) <= tolerance;
  }
}
