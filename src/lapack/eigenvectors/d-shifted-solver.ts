// Solves with a shifted quasi-triangular matrix and with its adjoint, for the estimates of Bai, Demmel and McKenney, "On
// computing condition numbers for the nonsymmetric eigenproblem" (1993).
import { gemv } from '../../blas/kernels/d-gemv.js';
import { iamax } from '../../blas/kernels/d-vector.js';
import { abs1, get, MINUS_ONE, OVERFLOW, SAFE_MIN, ULP } from '../../core/d-precision.js';
import { copyQuasiTriangle, FLIPPED, reverse } from './d-quasi-triangle.js';
import { LARGEST_SUM, limitFor, Substitution } from './d-substitution.js';

/** The rows that are finished before gemv subtracts them from the rest. */
const PANEL = 16;

/** C = T − shift·I, for an upper quasi-triangular T of order n ≥ 1. */
export interface ShiftedMatrix {
  readonly n: number;
  readonly t: Float64Array;
  readonly it: number;
  readonly ldt: number;
  readonly shiftRe: number;
  readonly shiftIm: number;
  /**
   * For a real T and a complex C, the imaginary parts of C's whole first row, which is no part of a block. A vector then
   * has n real parts, followed by n imaginary parts.
   */
  readonly border: Float64Array | undefined;
}

/** Solves C·x = scale·b or Cᴴ·x = scale·b in place, with a scale that prevents overflow. */
export class ShiftedSolver extends Substitution {
  /** `flipped` is scratch for n² elements. A pivot below `tolerance` times the largest entry is raised to that. */
  constructor(private C: ShiftedMatrix, tolerance: number, x: Float64Array, private flipped: Float64Array) {
    super(C.t, C.it, C.ldt, x);
    const { n, t, it, ldt, border } = C;
    let largest = Math.max(copyQuasiTriangle(FLIPPED, n, 1, t, it, ldt, flipped, 0, n), Math.abs(C.shiftIm));
    if (border) largest = Math.max(largest, Math.abs(border[iamax(n, border, 0, 1)]));
    this.limit = limitFor(n, largest);
    this.leastPivot = Math.max(SAFE_MIN / ULP, tolerance * largest);
    this.shiftRe = C.shiftRe;
    this.iy = border ? n : 0;
    this.length = n;
  }

  /** Returns the scale. */
  solve(adjoint: boolean): number {
    const { C, x, iy } = this, { n, border } = C, largest = abs1(get(x, iamax(n + iy, x, 0, 1)));
    this.totalScale = 1;
    if (largest > LARGEST_SUM) this.shrink(LARGEST_SUM / OVERFLOW);
    this.shiftIm = adjoint ? -C.shiftIm : C.shiftIm;
    if (adjoint) {
      if (border) this.beginWithBorder(border);
      this.reverseVector();
      this.solveInPanels(this.flipped, 0, n, 0, border ? n - 1 : n);
      this.reverseVector();
    } else {
      this.solveInPanels(C.t, C.it, C.ldt, border ? 1 : 0, n);
      if (border) this.endWithBorder(border);
    }
    return this.totalScale;
  }

  private solveInPanels(u: Float64Array, iu: number, ldu: number, first: number, end: number): void {
    const { x, iy } = this;
    this.u = u;
    this.iu = iu;
    this.ldu = ldu;
    for (let top; end > first; end = top) {
      top = Math.max(first, end - PANEL);
      if (top > first && this.endsBlock(top)) top++;
      this.solveRows(top, end, end);
      const above = iu + first + top * ldu;
      gemv('N', top - first, end - top, MINUS_ONE, u, above, ldu, x, top, 1, x, first, 1);
      if (iy > 0) gemv('N', top - first, end - top, MINUS_ONE, u, above, ldu, x, iy + top, 1, x, iy + first, 1);
    }
  }

  private reverseVector(): void {
    reverse(this.length, this.x, 0);
    if (this.iy > 0) reverse(this.length, this.x, this.iy);
  }

  /** The first row of C, which is solved last. */
  private endWithBorder(border: Float64Array): void {
    const { x } = this, { n, t, it, ldt } = this.C;
    for (let j = 1; j < n; j++) {
      x[0] -= t[it + j * ldt] * x[j] - border[j] * x[n + j];
      x[n] -= t[it + j * ldt] * x[n + j] + border[j] * x[j];
    }
    this.firstRe = t[it] - this.shiftRe;
    this.firstIm = border[0];
    this.divide(0);
  }

  /** The first column of Cᴴ, which is eliminated first. */
  private beginWithBorder(border: Float64Array): void {
    const { x } = this, { n, t, it, ldt } = this.C;
    this.firstRe = t[it] - this.shiftRe;
    this.firstIm = -border[0];
    this.divide(0);
    for (let j = 1; j < n; j++) {
      x[j] -= t[it + j * ldt] * x[0] + border[j] * x[n];
      x[n + j] -= t[it + j * ldt] * x[n] - border[j] * x[0];
    }
  }
}
