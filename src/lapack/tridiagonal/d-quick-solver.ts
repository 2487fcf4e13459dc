// The dozen solves of a condition estimate and of refinement need not round as LAPACK's do. So they multiply by
// reciprocals of the pivots, found once, instead of waiting for a division in each row; and if no rows were exchanged,
// they skip what that leaves empty.
import {
  abs1, abs2, COMPLEX, conj, conjIf, div, divReal, get, isZero, mul, ONE, ROOT_MAX, ROOT_MIN, set, sub, ZERO,
} from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { lowerBackward, lowerForward, substitute, type TridiagonalFactors } from './d-elimination.js';

export class QuickSolver {
  /** Whether a pivot is zero. */
  readonly isSingular: boolean;
  /** Whether all pivots have normal reciprocals. */
  private readonly mayInvert: boolean;
  private readonly isBidiagonal: boolean;

  /** `inverses` is workspace for n elements, which must be left alone from now on. */
  constructor(readonly factors: TridiagonalFactors, private readonly inverses: Float64Array) {
    const { n, d, du, du2, ipiv } = factors;
    this.mayInvert = invertPivots(n, d, du, inverses);
    this.isSingular = !this.mayInvert && hasZero(n, d);
    this.isBidiagonal = hasNoExchange(n, du2, ipiv);
  }

  /** x := op(A)⁻¹·x */
  solve(op: Op, x: Float64Array): void {
    const { factors, inverses } = this, { n, dl, du, du2, ipiv } = factors, conjugate = op === 'C';
    if (!this.mayInvert) {
      substitute(op, factors, x);
    } else if (this.isBidiagonal) {
      if (op === 'N') solveBidiagonals(n, dl, inverses, du, x);
      else solveTransposedBidiagonals(conjugate, n, dl, inverses, du, x);
    } else if (op === 'N') {
      lowerForward(n, dl, ipiv, x, 0);
      upperBackward(n, inverses, du, du2, x);
    } else {
      upperForward(conjugate, n, inverses, du, du2, x);
      lowerBackward(conjugate, n, dl, ipiv, x, 0);
    }
  }
}

/** Returns false at a pivot that is too large or too small, or beside too large an entry. */
function invertPivots(n: number, d: Float64Array, du: Float64Array, inverses: Float64Array): boolean {
  // @unroll 4
  for (let i = 0; i < n; i++) {
    const pivot = get(d, i), size = abs1(pivot);
    if (!(size > ROOT_MIN && size < ROOT_MAX / 2) || (i < n - 1 && abs1(get(du, i)) > ROOT_MAX / 2)) return false;
    set(inverses, i, COMPLEX ? divReal(conj(pivot), abs2(pivot)) : div(ONE, pivot));
  }
  return true;
}

function hasZero(n: number, d: Float64Array): boolean {
  for (let i = 0; i < n; i++) if (isZero(get(d, i))) return true;
  return false;
}

function hasNoExchange(n: number, du2: Float64Array, ipiv: Int32Array): boolean {
  // @unroll 4
  for (let i = 0; i < n - 2; i++) if (ipiv[i] !== i + 1 || !isZero(get(du2, i))) return false;
  return n < 2 || ipiv[n - 2] === n - 1;
}

/** Real rows are scaled first, so that each waits for one product only. Complex rows have no time to spare for that. */
function solveBidiagonals(n: number, dl: Float64Array, inverses: Float64Array, du: Float64Array, x: Float64Array): void {
  let found = get(x, 0);
  // @unroll 4
  for (let i = 1; i < n; i++) set(x, i, found = sub(get(x, i), mul(get(dl, i - 1), found)));
  set(x, n - 1, found = mul(found, get(inverses, n - 1)));
  // @unroll 4
  for (let i = n - 2; i >= 0; i--) {
    const inverse = get(inverses, i), given = get(x, i), entry = get(du, i);
    found = COMPLEX ? mul(sub(given, mul(entry, found)), inverse) : sub(mul(given, inverse), mul(mul(entry, inverse), found));
    set(x, i, found);
  }
}

/** With `conjugate`, the first pass leaves the conjugates of its results. */
function solveTransposedBidiagonals(
  conjugate: boolean, n: number, dl: Float64Array, inverses: Float64Array, du: Float64Array, x: Float64Array,
): void {
  let found = mul(conjIf(get(x, 0), conjugate), get(inverses, 0));
  set(x, 0, found);
  // @unroll 4
  for (let i = 1; i < n; i++) {
    const inverse = get(inverses, i), given = conjIf(get(x, i), conjugate), entry = get(du, i - 1);
    found = COMPLEX ? mul(sub(given, mul(entry, found)), inverse) : sub(mul(given, inverse), mul(mul(entry, inverse), found));
    set(x, i, found);
  }
  set(x, n - 1, conjIf(found, conjugate));
  // @unroll 4
  for (let i = n - 2; i >= 0; i--) set(x, i, conjIf(found = sub(get(x, i), mul(get(dl, i), found)), conjugate));
}

function upperBackward(n: number, inverses: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array): void {
  let near = mul(get(x, n - 1), get(inverses, n - 1)), far = ZERO;
  set(x, n - 1, near);
  // @unroll 4
  for (let i = n - 2; i >= 0; i--) {
    const early = i < n - 2 ? sub(get(x, i), mul(get(du2, i), far)) : get(x, i);
    far = near;
    set(x, i, near = mul(sub(early, mul(get(du, i), near)), get(inverses, i)));
  }
}

function upperForward(
  conjugate: boolean, n: number, inverses: Float64Array, du: Float64Array, du2: Float64Array, x: Float64Array,
): void {
  let near = mul(conjIf(get(x, 0), conjugate), get(inverses, 0)), far = ZERO;
  set(x, 0, conjIf(near, conjugate));
  // @unroll 4
  for (let i = 1; i < n; i++) {
    const given = conjIf(get(x, i), conjugate), early = i > 1 ? sub(given, mul(get(du2, i - 2), far)) : given;
    far = near;
    near = mul(sub(early, mul(get(du, i - 1), near)), get(inverses, i));
    set(x, i, conjIf(near, conjugate));
  }
}
