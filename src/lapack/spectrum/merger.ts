// The conquering step, for eigenvalues and singular values alike. Two halves are diagonal, and what joins them is a vector z:
// as D + strength·z·zᵀ, or as a row strength·zᵀ that takes the place of a zero row of D. See Cuppen, "A divide and conquer
// method for the symmetric tridiagonal eigenproblem", and Gu and Eisenstat, "A divide-and-conquer algorithm for the
// bidiagonal SVD".
import { scaleBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { copyWithin, fill, iamax, scal } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { modulus } from '../../core/complex.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { type Basis, type Condensed, type Doubles, unitFactor } from './condensed.js';
import { sortPlaces } from './order.js';
import { SecularEquation } from './secular-equation.js';

/** The new vectors that are formed at a time. */
const PANEL = 128;
/** The rows in which a column of a basis may have entries. */
const UPPER_ROWS = 0, ALL_ROWS = 1, LOWER_ROWS = 2;

/** The rows `first` up to `end`, whose lower half starts at `split`. The right singular vectors have `extra` rows more. */
export interface Halves {
  readonly first: number;
  readonly split: number;
  readonly end: number;
  readonly extra: number;
}

/** Lends `body` a merger whose one or two bases start as the identity. With two, it finds singular values. */
export function withMerger<Result>(T: Condensed, count: number, body: (merger: Merger) => Result): Result {
  const { n } = T, ld = goodLeadingDimension(n);
  return withScratch(n > 4, ld * ((count + 1) * n + Math.min(n, PANEL)), (array) => {
    const bases = [0, ld * n].slice(0, count).map((offset) => ({ array, offset, ld }));
    array.fill(0, 0, count * ld * n);
    for (const { offset } of bases) fill(n, 1, array, offset, ld + 1);
    return body(new Merger(T, bases));
  });
}

export class Merger {
  /** The caller sets this before each merge. */
  readonly z: Doubles;
  private readonly isSvd: boolean;
  private readonly equation: SecularEquation;
  /** For each column, where it has entries. */
  private readonly kinds: Int32Array;
  /** For each pole, its column, and the place of that column once they are sorted by kind. */
  private readonly columns: Int32Array;
  private readonly places: Int32Array;

  constructor(private readonly T: Condensed, readonly bases: readonly Basis[]) {
    this.z = new Float64Array(T.n);
    this.isSvd = bases.length === 2;
    this.equation = new SecularEquation(T.n, this.isSvd);
    [this.kinds, this.columns, this.places] = [0, 0, 0].map(() => new Int32Array(T.n));
  }

  /** The row z of an SVD is the last of the upper half. Values and vectors come out in no order. */
  merge(halves: Halves, strength: number): void {
    const { T: { d }, z, equation, columns, isSvd } = this, { first, end } = halves;
    const size = Math.max(strength, Math.abs(d[first + iamax(end - first, d, first, 1)])), factor = unitFactor(size);
    if (strength === 0) return;
    scal(end - first, factor, d, first, 1);
    strength *= factor;

    const k = equation.size = this.deflate(halves, strength, 4 * this.T.eps * (size * factor));
    for (let j = 0; j < k; j++) {
      const entry = strength * z[columns[j]];
      equation.poles[j] = d[columns[j]];
      equation.weights[j] = entry * (isSvd ? entry : z[columns[j]]);
    }
    equation.solve();
    for (let j = 0; j < k; j++) equation.weights[j] = Math.sign(z[columns[j]]) * Math.sqrt(Math.abs(equation.weights[j]));
    this.replaceVectors(halves);
    for (let i = 0; i < k; i++) d[first + i] = equation.root(i);
    scal(end - first, 1 / factor, d, first, 1);
  }

  /** Leaves out each value that z hardly touches, and one of each close pair. Lists the rest, and returns their number. */
  private deflate(halves: Halves, strength: number, tolerance: number): number {
    const { T: { d }, z, kinds, columns, isSvd } = this, { first, split, end } = halves, fixed = isSvd ? 1 : 0;
    kinds.fill(UPPER_ROWS, first, split).fill(LOWER_ROWS, split, end);
    if (isSvd) d[split - 1] = -1; // its pole is zero, and must come first
    sortPlaces(d, first, end, columns);

    let k = fixed;
    for (let next = fixed; next < end - first; next++) {
      const j = columns[next];
      if (strength * Math.abs(z[j]) <= tolerance) continue;
      if (k > fixed && this.absorb(halves, columns[k - 1], j, tolerance)) k--;
      columns[k++] = j;
    }
    if (isSvd) {
      d[split - 1] = 0;
      kinds[split - 1] = ALL_ROWS;
      if (strength * Math.abs(z[split - 1]) < tolerance) z[split - 1] = tolerance / strength;
      if (k > 1) d[columns[1]] = Math.max(d[columns[1]], tolerance / 2);
    }
    return k;
  }

  /** Rotates z(i) into z(j), if that leaves D diagonal but for the tolerance. Returns whether it did. */
  private absorb({ first, end, extra }: Halves, i: number, j: number, tolerance: number): boolean {
    const { T: { d }, z, kinds } = this, length = modulus(z[i], z[j]), c = z[j] / length, s = z[i] / length;
    const gap = d[j] - d[i];
    if (Math.abs(gap * c * s) > tolerance) return false;
    this.bases.forEach(({ array, offset, ld }, side) => {
      rotateColumns(end - first + side * extra, array, offset + first + j * ld, offset + first + i * ld, c, s);
    });
    d[i] += gap * s * s;
    d[j] -= gap * s * s;
    z[j] = length;
    if (kinds[i] !== kinds[j]) kinds[j] = ALL_ROWS;
    return true;
  }

  /** Multiplies the columns that took part by the vectors of the secular equation. The products come first in the block. */
  private replaceVectors({ first, split, end, extra }: Halves): void {
    const { T: { n, d }, kinds, columns, places } = this, k = this.equation.size, starts = [0, 0, 0, k];
    for (let kind = UPPER_ROWS, place = 0; kind <= LOWER_ROWS; kind++) {
      starts[kind] = place;
      for (let j = 0; j < k; j++) if (kinds[columns[j]] === kind) places[j] = place++;
    }
    const moves = this.makeRoom(first, k);
    for (const [from, to] of moves) d[to] = d[from];

    this.bases.forEach(({ array, offset, ld }, side) => {
      const rows = end - first + side * extra, upperRows = split - first, top = offset + first;
      const old = this.bases.length * ld * n, panel = old + ld * n, ldo = goodLeadingDimension(rows);
      for (let j = 0; j < k; j++) copyWithin(rows, array, top + columns[j] * ld, old + places[j] * ldo);
      for (const [from, to] of moves) copyWithin(rows, array, top + from * ld, top + to * ld);

      for (let done = 0; done < k; done += PANEL) {
        const width = Math.min(PANEL, k - done), target = top + (first + done) * ld, skipped = starts[ALL_ROWS];
        for (let i = 0; i < width; i++) this.formVector(done + i, this.isSvd && side === 0, array, panel + i * k);
        scaleBlock(rows, width, 0, array, target, ld);
        gemm('N', 'N', upperRows, width, starts[LOWER_ROWS], 1, array, old, ldo, array, panel, k, array, target, ld);
        gemm('N', 'N', rows - upperRows, width, k - skipped, 1, array, old + upperRows + skipped * ldo, ldo,
          array, panel + skipped, k, array, target + upperRows, ld);
      }
    });
  }

  /** Pairs each deflated column among the first k with a later place that falls free. */
  private makeRoom(first: number, k: number): [from: number, to: number][] {
    const { kinds, columns } = this, moves: [number, number][] = [];
    for (let j = 0; j < k; j++) kinds[columns[j]] = -1;
    for (let j = 0, from = first; j < k; j++) {
      if (columns[j] < first + k) continue;
      while (kinds[from] < 0) from++;
      moves.push([from++, columns[j]]);
    }
    return moves;
  }

  /** The unit vector of root i: z(j) / (pole(j) − root), which a left singular vector multiplies by D and z. */
  private formVector(i: number, isLeft: boolean, x: Doubles, ix: number): void {
    const { equation, places } = this, { size, poles, weights } = equation, distances = equation.distancesFrom(i);
    let sum = 0;
    for (let j = 0; j < size; j++) {
      const entry = !isLeft ? weights[j] / distances[j] : j === 0 ? -1 : poles[j] * weights[j] / distances[j];
      x[ix + places[j]] = entry;
      sum += entry * entry;
    }
    scal(size, 1 / Math.sqrt(sum), x, ix, 1);
  }
}
