// Back substitution with a shifted upper quasi-triangular matrix, which cannot overflow. Each finished element is kept so
// small that no row of the matrix times the vector is out of range. Only the divisions need guards then, and the products
// may be left to gemm. After Anderson, "Robust triangular solves for use in condition estimation" (1991).
import { scalReal } from '../../blas/kernels/d-vector.js';
import {
  abs1, COMPLEX, div, fromParts, get, im, mul, OVERFLOW, re, SAFE_MAX, set, sub,
} from '../../core/d-precision.js';
import { SmallSystem } from './z-small-system.js';

/** The most that a right-hand side, or a row times the solution, may be. The margin absorbs small factors. */
export const LARGEST_SUM = SAFE_MAX / 16;

/** The limit for the elements of a solution, if the matrix has order n and no entry above `largest`. */
export function limitFor(n: number, largest: number): number {
  return LARGEST_SUM / n / Math.min(Math.max(1, largest), OVERFLOW);
}

/**
 * Solves (U − shift·I)·x = scale·b in place, some rows at a time. For a real U and a complex shift, x is a *pair* of columns,
 * which hold its real and imaginary parts.
 */
export class Substitution extends SmallSystem {
  shiftRe = NaN;
  shiftIm = NaN;
  /** Where the vector starts, and its second column; for a single column, they are the same. */
  ix = 0;
  iy = 0;
  length = 0;
  /** The product of all factors by which the vector has shrunk. */
  totalScale = 1;

  constructor(public u: Float64Array, public iu: number, public ldu: number, readonly x: Float64Array) {
    super();
  }

  /** Whether row i is the second of a block. */
  endsBlock(i: number): boolean {
    return !COMPLEX && this.u[this.iu + i + (i - 1) * this.ldu] !== 0;
  }

  /** Finishes the rows `first` up to `end`. Those from there up to `known` are finished, but have yet to be subtracted. */
  solveRows(first: number, end: number, known: number): void {
    for (let i = end - 1; i >= first; i--) {
      if (i > first && this.endsBlock(i)) this.solveBlock(--i, known);
      else if (this.iy === this.ix) this.solveRow(i, known);
      else this.solveRowOfPair(i, known);
    }
  }

  /** x(i) /= first, which the caller has set. */
  divide(i: number): void {
    const { x, ix, iy } = this;
    this.xRe = re(get(x, ix + i));
    this.xIm = iy === ix ? im(get(x, ix + i)) : x[iy + i];
    this.solveOne();
    if (this.scale !== 1) this.shrink(this.scale);
    if (iy !== ix) x[iy + i] = this.xIm;
    set(x, ix + i, fromParts(this.xRe, this.xIm));
  }

  shrink(factor: number): void {
    scalReal(this.length, factor, this.x, this.ix, 1);
    if (this.iy !== this.ix) scalReal(this.length, factor, this.x, this.iy, 1);
    this.totalScale *= factor;
  }

  private solveRow(i: number, known: number): void {
    const { u, ldu, x, ix } = this, diagonal = this.iu + i * (ldu + 1);
    let sum = get(x, ix + i);
    for (let j = i + 1, p = diagonal + ldu; j < known; j++, p += ldu) sum = sub(sum, mul(get(u, p), get(x, ix + j)));
    const pivot = sub(get(u, diagonal), fromParts(this.shiftRe, this.shiftIm)), size = abs1(pivot);
    if (size >= this.leastPivot && abs1(sum) <= size * this.limit) {
      set(x, ix + i, div(sum, pivot));
      return;
    }
    set(x, ix + i, sum);
    this.firstRe = re(pivot);
    this.firstIm = im(pivot);
    this.divide(i);
  }

  private solveRowOfPair(i: number, known: number): void {
    const { u, ldu, x, ix, iy } = this, diagonal = this.iu + i * (ldu + 1);
    let sumRe = x[ix + i], sumIm = x[iy + i];
    for (let j = i + 1, p = diagonal + ldu; j < known; j++, p += ldu) {
      sumRe -= u[p] * x[ix + j];
      sumIm -= u[p] * x[iy + j];
    }
    x[ix + i] = sumRe;
    x[iy + i] = sumIm;
    this.firstRe = u[diagonal] - this.shiftRe;
    this.firstIm = -this.shiftIm;
    this.divide(i);
  }

  /** Rows i and i + 1. A single column counts as both of a pair: the shift is real then, so the two do not mix. */
  private solveBlock(i: number, known: number): void {
    const { u, ldu, x, ix, iy } = this, diagonal = this.iu + i * (ldu + 1);
    let xRe = x[ix + i], xIm = x[iy + i], yRe = x[ix + i + 1], yIm = x[iy + i + 1];
    for (let j = i + 2, p = diagonal + 2 * ldu; j < known; j++, p += ldu) {
      const top = u[p], bottom = u[p + 1], real = x[ix + j], imaginary = x[iy + j];
      xRe -= top * real;
      xIm -= top * imaginary;
      yRe -= bottom * real;
      yIm -= bottom * imaginary;
    }
    this.xRe = xRe;
    this.xIm = xIm;
    this.yRe = yRe;
    this.yIm = yIm;
    this.firstRe = u[diagonal] - this.shiftRe;
    this.lower = u[diagonal + 1];
    this.upper = u[diagonal + ldu];
    this.lastRe = u[diagonal + ldu + 1] - this.shiftRe;
    this.firstIm = this.lastIm = -this.shiftIm;
    this.solveTwo();
    if (this.scale !== 1) this.shrink(this.scale);
    x[iy + i] = this.xIm;
    x[iy + i + 1] = this.yIm;
    x[ix + i] = this.xRe;
    x[ix + i + 1] = this.yRe;
  }
}
