// The right eigenvectors of a pencil in generalized Schur form, by back substitution in (a·S − b·P)·x = 0, as in Moler and
// Stewart, "An algorithm for generalized matrix eigenvalue problems" (1973). All vectors climb together, a panel of rows
// at a time, as in Kjelgaard Mikkelsen and Myllykoski, "Parallel robust computation of generalized eigenvectors of matrix
// pencils" (2020). The columns of S and P alternate in one matrix, so one product updates all that lies above a panel.
import { gemm } from '../../blas/kernels/d-gemm.js';
import { fill, scalReal } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import {
  abs1, add, COMPLEX, div, fromReal, get, MINUS_ONE, mul, mulReal, neg, ONE, re, type Scalar, set, sub, ULP, ZERO,
} from '../../core/d-precision.js';
import { blockSolution } from './block-solution.js';

const PANEL = 12;
/** A panel takes one more row rather than split a block, and each row has a weight for S and one for P. */
const WEIGHTS = 2 * (PANEL + 1);
/** With entries of at most 1 and pivots of at least ULP, no step takes a vector from this size to overflow. */
const LIMIT = 1 / ULP;

/** A complex vector of a real pencil takes two columns, for its real and imaginary parts. So does its b. */
export class Substitution {
  readonly ld: number;
  /** The offset of the vectors. Before it lie the 2n columns of the pencil, which are free once those are found. */
  readonly vectors: number;
  private readonly weights: number;
  /** For each column: the last row of its eigenvalue's block, a and b. */
  private readonly values: number;
  /** For each row: 1 if it is the second of a block. */
  private readonly ties: number;
  private top = 0;

  /** The elements that the array must have, for this many columns of vectors. */
  static room(n: number, count: number): number {
    return goodLeadingDimension(n) * (2 * n + count) + (WEIGHTS + 3) * count + n;
  }

  constructor(readonly n: number, readonly count: number, readonly array: Float64Array) {
    this.ld = goodLeadingDimension(n);
    this.vectors = 2 * n * this.ld;
    this.weights = this.vectors + count * this.ld;
    this.values = this.weights + WEIGHTS * count;
    this.ties = this.values + 3 * count;
  }

  /** Says whether rows i − 1 and i form a block. Each row must be told. */
  tie(i: number, isTied: boolean): void {
    set(this.array, this.ties + i, fromReal(isTied ? 1 : 0));
  }

  /** Gives a column the eigenvalue b / a of the block that ends in this row. The greater of a and b must have size 1. */
  assign(column: number, lastRow: number, a: number, b: Scalar): void {
    const { array } = this, at = this.values + 3 * column;
    set(array, at, fromReal(lastRow));
    set(array, at + 1, fromReal(a));
    set(array, at + 2, b);
  }

  /** The row from which a column is zero. */
  endOf(column: number): number {
    return re(get(this.array, this.values + 3 * column)) + 1 | 0;
  }

  /** The columns of the vector to which this one belongs. */
  widthOf(column: number): number {
    return this.isTied(this.endOf(column) - 1) ? 2 : 1;
  }

  solve(): void {
    const { n, count, array, ld, vectors, weights } = this;
    fill(count * ld, ZERO, array, vectors, 1);
    for (let end = n; end > 0; end = this.top) {
      let top = Math.max(0, end - PANEL), first = count;
      if (this.isTied(top)) top--;
      this.top = top;
      if (top > 0) fill(WEIGHTS * count, ZERO, array, weights, 1);
      while (first > 0 && this.endOf(first - 1) > top) {
        const width = this.widthOf(first - 1);
        first -= width;
        this.climb(first, width, end);
      }
      gemm('N', 'N', top, count - first, 2 * (end - top), MINUS_ONE, array, 2 * top * ld, ld,
        array, weights + first * WEIGHTS, WEIGHTS, array, vectors + first * ld, ld);
    }
  }

  private isTied(i: number): boolean {
    return !COMPLEX && this.array[this.ties + i] !== 0;
  }

  /** Finds the elements of a vector in the rows of the panel, which has this end. */
  private climb(column: number, width: number, end: number): void {
    const own = this.endOf(column);
    for (let last = Math.min(own, end) - 1; last >= this.top;) {
      const first = this.isTied(last) ? last - 1 : last, isOwn = last === own - 1;
      const size = width === 1 && first === last ? this.findElement(column, last, isOwn)
        : this.findInParts(column, width, first, last, isOwn);
      if (size > LIMIT) this.shrink(column, width, 1 / size);
      for (let i = first; i <= last; i++) this.spread(column, width, i, first);
      last = first - 1;
    }
  }

  /** Finds element i, where neither the eigenvalue nor the row belongs to a block. Returns its size. */
  private findElement(column: number, i: number, isOwn: boolean): number {
    const { array, ld } = this, at = this.vectors + column * ld + i, diagonal = i * (2 * ld + 1);
    const a = re(get(array, this.values + 3 * column + 1)), b = get(array, this.values + 3 * column + 2);
    const pivot = sub(mulReal(get(array, diagonal), a), mul(b, get(array, diagonal + ld)));
    const x = isOwn ? ONE : div(get(array, at), abs1(pivot) < ULP ? fromReal(ULP) : pivot);
    set(array, at, x);
    return abs1(x);
  }

  /** The same for the other cases, which only a real pencil has. */
  private findInParts(column: number, width: number, first: number, last: number, isOwn: boolean): number {
    const { array, ld } = this, x = blockSolution, isComplex = width === 2;
    const at = this.vectors + column * ld + first, value = this.values + 3 * column, s = first * (2 * ld + 1), p = s + ld;
    const a = array[value + 1], bRe = array[value + 2], bIm = isComplex ? array[value + 5] : 0;
    const cRe = a * array[s] - bRe * array[p], cIm = -bIm * array[p];
    if (first === last) {
      x.divide(array[at], array[at + ld], cRe, cIm, ULP);
      array[at] = x.re1;
      array[at + ld] = x.im1;
      return Math.abs(x.re1) + Math.abs(x.im1);
    }
    const p22 = array[p + 2 * ld + 1];
    x.setBlock(cRe, cIm, a * array[s + 1], a * array[s + 2 * ld], a * array[s + 2 * ld + 1] - bRe * p22, -bIm * p22);
    if (isOwn) x.findNullVector();
    else x.solve(array[at], isComplex ? array[at + ld] : 0, array[at + 1], isComplex ? array[at + ld + 1] : 0, ULP);
    array[at] = x.re1;
    array[at + 1] = x.re2;
    if (isComplex) {
      array[at + ld] = x.im1;
      array[at + ld + 1] = x.im2;
    }
    return Math.abs(x.re1) + Math.abs(x.im1) + Math.abs(x.re2) + Math.abs(x.im2);
  }

  private shrink(column: number, width: number, factor: number): void {
    scalReal(width * this.ld, factor, this.array, this.vectors + column * this.ld, 1);
    scalReal(width * WEIGHTS, factor, this.array, this.weights + column * WEIGHTS, 1);
  }

  /** Takes element i of a vector, times column i of a·S − b·P, from the rows before `end`. */
  private spread(column: number, width: number, i: number, end: number): void {
    const { array, ld } = this, at = this.vectors + column * ld + i, value = this.values + 3 * column;
    const a = re(get(array, value + 1)), b = get(array, value + 2), x = get(array, at);
    if (width === 1) {
      this.subtract(column, i, end, mulReal(x, a), neg(mul(b, x)));
      return;
    }
    const bIm = get(array, value + 5), xIm = get(array, at + ld);
    this.subtract(column, i, end, mulReal(x, a), sub(mul(bIm, xIm), mul(b, x)));
    this.subtract(column + 1, i, end, mulReal(xIm, a), neg(add(mul(bIm, x), mul(b, xIm))));
  }

  /** Within the panel, it does so at once. For the rows above, it notes the weights of the columns of S and P. */
  private subtract(column: number, i: number, end: number, ofS: Scalar, ofP: Scalar): void {
    const { array, ld, top } = this, x = this.vectors + column * ld, s = 2 * i * ld;
    const weight = this.weights + column * WEIGHTS + 2 * (i - top);
    set(array, weight, ofS);
    set(array, weight + 1, ofP);
    for (let k = top; k < end; k++) {
      set(array, x + k, sub(get(array, x + k), add(mul(get(array, s + k), ofS), mul(get(array, s + ld + k), ofP))));
    }
  }
}
