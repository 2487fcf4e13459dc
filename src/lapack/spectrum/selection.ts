// Chosen eigenvalues of a symmetric tridiagonal matrix, by bisection on Sturm's count. See Kahan, "Accurate eigenvalues of a
// symmetric tridiagonal matrix".
import { copyInOrder } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { EPS, SAFE_MIN } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { type Counter, countUpTo, narrow } from './bisection.js';
import {
  type Basis, type Condensed, type Doubles, endOfBlock, Kept, largestIn, scaleRows, unitFactor,
} from './condensed.js';
import { orderAscending, sortPlaces } from './order.js';

/** What RANGE and its bounds ask for: all values, those in (vl, vu], or the il-th to the iu-th. */
export interface Wanted {
  readonly range: string;
  readonly vl: number;
  readonly vu: number;
  readonly il: number;
  readonly iu: number;
}

export function wanted(range: string, vl: number, vu: number, il: number, iu: number): Wanted {
  return { range: letter(range), vl, vu, il, iu };
}

const spaces = /* @__PURE__ */ new Kept((n) => ({
  squares: new Float64Array(n), lower: new Float64Array(n), upper: new Float64Array(n), values: new Float64Array(n),
  ends: new Int32Array(n), blocks: new Int32Array(n), ranks: new Int32Array(n),
}));

/** Eigenvalues, block after block, and ascending within each. */
export interface Selection {
  count: number;
  readonly values: Doubles;
  /** For each value, its block, and how many of that block's are less; both count from 0. */
  readonly blocks: Int32Array;
  readonly ranks: Int32Array;
  /** The row after the last of each block. */
  readonly ends: Int32Array;
  blockCount: number;
}

/** Counts the negative pivots of T − x, in the rows `top` up to `end`. */
class SturmCounter implements Counter {
  top = 0;

  /** `squares[i]` is the square of the coupling before row i. No pivot is taken to be nearer zero than `tiny`. */
  constructor(private readonly d: Doubles, private readonly squares: Doubles, public end: number, readonly tiny: number) {}

  count(points: Doubles, counts: Int32Array): void {
    const { d, squares, end, tiny } = this, x0 = points[0], x1 = points[1], x2 = points[2], x3 = points[3];
    let p0 = 1, p1 = 1, p2 = 1, p3 = 1, n0 = 0, n1 = 0, n2 = 0, n3 = 0;
    for (let i = this.top; i < end; i++) {
      const diagonal = d[i], square = squares[i];
      if (Math.abs(p0 = diagonal - square / p0 - x0) < tiny) p0 = -tiny;
      if (Math.abs(p1 = diagonal - square / p1 - x1) < tiny) p1 = -tiny;
      if (Math.abs(p2 = diagonal - square / p2 - x2) < tiny) p2 = -tiny;
      if (Math.abs(p3 = diagonal - square / p3 - x3) < tiny) p3 = -tiny;
      n0 += +(p0 < 0);
      n1 += +(p1 < 0);
      n2 += +(p2 < 0);
      n3 += +(p3 < 0);
    }
    counts[0] = n0;
    counts[1] = n1;
    counts[2] = n2;
    counts[3] = n3;
  }
}

/** Brings T near 1, as the functions here need it. Returns false if an entry is not finite. */
export function normalize(T: Condensed): boolean {
  const largest = largestIn(T, 0, T.n);
  if (!(largest < Infinity)) return false;
  const factor = unitFactor(largest), scale = T.scale * factor;
  if (scale < Infinity) {
    scaleRows(T, 0, T.n, factor);
    T.scale = scale;
  }
  return true;
}

/** Gershgorin's bounds on the eigenvalues of the rows `top` up to `end`, with room for rounding. */
export function boundsOf({ d, e }: Condensed, top: number, end: number): [least: number, greatest: number] {
  let least = Infinity, greatest = -Infinity;
  for (let i = top; i < end; i++) {
    const radius = (i > top ? Math.abs(e[i - 1]) : 0) + (i < end - 1 ? Math.abs(e[i]) : 0);
    least = Math.min(least, d[i] - radius);
    greatest = Math.max(greatest, d[i] + radius);
  }
  const room = 8 * EPS * Math.max(-least, greatest) + 2 ** -950;
  return [least - room, greatest + room];
}

/** Room for a selection among n eigenvalues. It serves until the next call. */
export function emptySelection(n: number): Selection {
  const { values, blocks, ranks, ends } = spaces.forOrder(n);
  return { count: 0, values, blocks, ranks, ends, blockCount: 0 };
}

/** The blocks of T, with no values yet. Couplings that are negligible become zero. */
export function findBlocks(T: Condensed): Selection {
  const selection = emptySelection(T.n);
  for (let top = 0; top < T.n;) top = selection.ends[selection.blockCount++] = endOfBlock(T, top, T.n) + 1;
  return selection;
}

function sturmCounter(T: Condensed): SturmCounter {
  const { n, d, e } = T, { squares } = spaces.forOrder(n), largest = largestIn(T, 0, n);
  for (let i = 0; i < n; i++) squares[i] = i > 0 ? e[i - 1] * e[i - 1] : 0;
  return new SturmCounter(d, squares, n, SAFE_MIN * Math.max(1, largest * largest));
}

/** How many eigenvalues of the user's matrix are no greater than each bound. */
export function countEigenvalues(T: Condensed, ...bounds: number[]): number[] {
  const counter = sturmCounter(T);
  return bounds.map((bound) => countUpTo(counter, bound * T.scale));
}

/** How many eigenvalues lie in (vl, vu]. */
export function countBetween(T: Condensed, vl: number, vu: number): number {
  if (!normalize(T)) return 0;
  const [below, upTo] = countEigenvalues(T, vl, vu);
  return upTo - below;
}

/** Finds the wanted eigenvalues of a normalized T, to within `tolerance`, or to roundoff in each if that is more. */
export function selectEigenvalues(T: Condensed, { range, vl, vu, il, iu }: Wanted, tolerance: number): Selection {
  const { n } = T, selection = findBlocks(T), { values, blocks, ranks, ends } = selection;
  const space = spaces.forOrder(n), { lower, upper } = space, counter = sturmCounter(T);
  const absolute = Math.max(tolerance, 4 * counter.tiny), relative = Math.max(T.eps / 2, 4 * EPS);
  const bisect = (first: number, end: number, least: number, greatest: number): void => {
    const bounds = boundsOf(T, counter.top, counter.end);
    lower.fill(Math.max(least, bounds[0]), first, end);
    upper.fill(Math.min(greatest, bounds[1]), first, end);
    narrow(counter, space, first, end, absolute, relative);
  };

  let least = range === 'V' ? vl * T.scale : -Infinity, greatest = range === 'V' ? vu * T.scale : Infinity;
  const byIndex = range === 'I' && n > 0, isWhole = byIndex && selection.blockCount === 1;
  if (byIndex && !isWhole) {
    bisect(il - 1, il, least, greatest);
    least = lower[il - 1];
    bisect(iu - 1, iu, least, greatest);
    greatest = upper[iu - 1];
  }

  let below = 0;
  for (let block = 0; block < selection.blockCount; block++) {
    const top = counter.top = block > 0 ? ends[block - 1] : 0, size = (counter.end = ends[block]) - top;
    const first = isWhole ? il - 1 : countUpTo(counter, least), end = isWhole ? iu : countUpTo(counter, greatest);
    if (size > 1) bisect(first, end, least, greatest);
    for (let i = first; i < end; i++) {
      const value = size > 1 ? (lower[i] + upper[i]) / 2 : T.d[top], j = selection.count++;
      values[j] = i > first ? Math.max(value, values[j - 1]) : value;
      blocks[j] = block;
      ranks[j] = i;
    }
    below += first;
  }
  if (byIndex && selection.count > iu - il + 1) keepOnly(selection, il - 1 - below, iu - below, T.order);
  return selection;
}

/** Keeps the values whose places in ascending order are `first` up to `end`. The others tie with the first or the last. */
function keepOnly(selection: Selection, first: number, end: number, order: Int32Array): void {
  const { count, values, blocks, ranks } = selection;
  sortPlaces(values, 0, count, order);
  order.subarray(first, end).sort().forEach((place, j) => {
    values[j] = values[place];
    blocks[j] = blocks[place];
    ranks[j] = ranks[place];
  });
  selection.count = end - first;
}

/** Calls `body` with the rows `top` up to `bottom` of each block that has values, and their places `first` up to `end`. */
export function forEachBlock(
  { count, blocks, ends }: Selection, body: (top: number, bottom: number, first: number, end: number) => void,
): void {
  for (let first = 0, end = 0; first < count; first = end) {
    const block = blocks[first];
    while (end < count && blocks[end] === block) end++;
    body(block > 0 ? ends[block - 1] : 0, ends[block], first, end);
  }
}

/** Makes the selected values T's result. */
export function adoptValues(T: Condensed, { count, values }: Selection): void {
  copyInOrder(T.count = count, values, 0, 1, T.d, 0, 1);
  orderAscending(T);
}

/** Lends `body` a matrix of zeros, for `count` vectors of this length. */
export function withBasis<Result>(length: number, count: number, body: (Z: Basis) => Result): Result {
  const ld = goodLeadingDimension(length), cells = ld * count + length + count; // and room for a solver's two vectors
  return withScratch(length > 32, cells, (array) => body({ array: array.fill(0, 0, cells), offset: length + count, ld }));
}
