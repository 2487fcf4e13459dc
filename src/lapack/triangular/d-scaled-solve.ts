// Triangular solves that cannot overflow, after Anderson, "Robust triangular solves for use in condition estimation".
import { type Band, firstRow, offsetOf, rowCount, strictTriangleOf } from '../../blas/kernels/d-band.js';
import type { Triangle } from '../../blas/kernels/d-storage.js';
import { solveTriangle } from '../../blas/kernels/d-trsv.js';
import { solveTwice } from '../../blas/kernels/d-two-solves.js';
import { asum, axpy, copy, dot, scalReal } from '../../blas/kernels/d-vector.js';
import {
  abs1, conjIf, div, get, isZero, mul, mulReal, ONE, OVERFLOW, round, SAFE_MIN, type Scalar, set, sub, ULP, WIDTH,
} from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import type { Workspace } from '../shared/estimates/d-workspace.js';
import { greater } from '../shared/norms/d-norm.js';
import { firstZeroPivot } from './d-triangle.js';

/** No element of x may pass this. The margin to overflow absorbs rounding errors and small factors. */
const LIMIT = ULP / SAFE_MIN;

/** The greatest magnitude among the real and imaginary parts of n elements; NaN if there is one. */
function largestPart(n: number, x: Float64Array, ix = 0): number {
  let largest = 0;
  for (let p = ix * WIDTH; p < (ix + n) * WIDTH; p++) largest = greater(largest, Math.abs(x[p]));
  return largest;
}

/** Sets cnorm(j) to the 1-norm of column j, less the diagonal. */
export function findColumnNorms({ matrix, upper }: Triangle, cnorm: Float64Array): void {
  const strict = strictTriangleOf(matrix, upper);
  for (let j = 0; j < matrix.n; j++) {
    cnorm[j] = asum(rowCount(strict, j), strict.array, offsetOf(strict, firstRow(strict, j), j), 1);
  }
}

/** Whether plain substitution is worth a try: no pivot is zero, and no column is close to overflow. */
export function isOrdinary(T: Triangle, cnorm: Float64Array): boolean {
  for (let j = 0; j < T.matrix.n; j++) if (cnorm[j] > LIMIT) return false;
  return firstZeroPivot(T) === 0;
}

/** Whether plain substitution, having given x, stayed in range. An overflow on the way always shows in the result. */
export function stayedInRange(n: number, x: Float64Array, ix = 0): boolean {
  // @unroll 4
  for (let p = ix * WIDTH; p < (ix + n) * WIDTH; p++) if (!(Math.abs(x[p]) <= LIMIT)) return false;
  return true;
}

/** Solves op(T)·x = scale·b in place, and returns the scale. `spare` is workspace for n elements. */
export function solveScaled(T: Triangle, op: Op, x: Float64Array, cnorm: Float64Array, spare: Float64Array): number {
  const { n } = T.matrix;
  if (isOrdinary(T, cnorm)) {
    copy(n, x, 0, 1, spare, 0, 1);
    solveTriangle(T, op, x);
    if (stayedInRange(n, x)) return 1;
    copy(n, spare, 0, 1, x, 0, 1);
  }
  return solveGuarded(T, op, x, cnorm);
}

/**
 * x := scale·next(U)⁻¹·op(T)⁻¹·x, for two triangles of one matrix, which has a zero pivot if it `isSingular`. Returns
 * the scale. It needs n reals in `space`, for the norms of the columns, but seldom has to find those.
 */
export function solveTwiceScaled(
  T: Triangle, op: Op, U: Triangle, next: Op, isSingular: boolean, x: Float64Array, { spare, reals }: Workspace,
): number {
  const { n } = T.matrix;
  if (!isSingular) {
    copy(n, x, 0, 1, spare, 0, 1);
    solveTwice(T, op, U, next, x);
    if (stayedInRange(n, x)) return 1;
    copy(n, spare, 0, 1, x, 0, 1);
  }
  findColumnNorms(T, reals);
  const scale = solveScaled(T, op, x, reals, spare);
  findColumnNorms(U, reals);
  return scale * solveScaled(U, next, x, reals, spare);
}

/** As {@link solveScaled}, but it shrinks x before each step that could overflow. */
export function solveGuarded(T: Triangle, op: Op, x: Float64Array, cnorm: Float64Array): number {
  const { n } = T.matrix, strict = strictTriangleOf(T.matrix, T.upper);
  let largest = 0;
  for (let j = 0; j < n; j++) {
    largest = greater(largest, largestPart(rowCount(strict, j), strict.array, offsetOf(strict, firstRow(strict, j), j)));
  }
  if (!(largest <= OVERFLOW && largestPart(n, x) <= OVERFLOW)) { // no scale can help: let Inf and NaN spread
    solveTriangle(T, op, x);
    return 1;
  }
  const solver = new GuardedSolver(T, strict, op, x, cnorm, Math.min(1, LIMIT / largest / (2 * n)));
  const backward = T.upper === (op === 'N');
  for (let step = 0; step < n; step++) solver.solveFor(backward ? n - 1 - step : step);
  return round(solver.scale / solver.damping);
}

/**
 * Solves op(damping·T)·x = scale·b, where the damping keeps the norms of the columns within the limit. A step looks only
 * at the rows of its column, and shrinking skips what has underflowed to zero, so a band takes time linear in n.
 */
class GuardedSolver {
  scale = 1;
  /** Outside these rows, x is zero. */
  private firstLive = 0;
  private endLive: number;

  constructor(
    private T: Triangle, private strict: Band, private op: Op, private x: Float64Array, private cnorm: Float64Array,
    readonly damping: number,
  ) {
    this.endLive = strict.n;
    const xMax = largestPart(strict.n, x);
    if (xMax > LIMIT) this.shrink(LIMIT / xMax);
  }

  solveFor(j: number): void {
    const { strict, x, damping, op } = this, a = strict.array;
    const first = firstRow(strict, j), count = rowCount(strict, j), column = offsetOf(strict, first, j);
    let norm = this.cnorm[j] * damping;
    if (!(norm <= OVERFLOW)) {
      norm = 0;
      for (let i = 0; i < count; i++) norm += abs1(mulReal(get(a, column + i), damping));
    }

    if (op === 'N') {
      this.divide(j);
      if (isZero(get(x, j))) return;
      this.makeRoom(WIDTH * largestPart(count, x, first), norm, abs1(get(x, j)));
      axpy(count, mulReal(get(x, j), -damping), a, column, 1, x, first, 1);
      this.markLive(first, first + count);
    } else {
      this.makeRoom(abs1(get(x, j)), norm, WIDTH * largestPart(count, x, first));
      if (damping === 1) set(x, j, sub(get(x, j), dot(count, a, column, 1, x, first, 1, op === 'C')));
      else for (let i = 0; i < count; i++) set(x, j, sub(get(x, j), mul(this.damped(column + i), get(x, first + i))));
      this.markLive(j, j + 1);
      this.divide(j);
    }
  }

  private markLive(first: number, end: number): void {
    const wasEmpty = this.firstLive === this.endLive;
    this.firstLive = wasEmpty ? first : Math.min(this.firstLive, first);
    this.endLive = wasEmpty ? end : Math.max(this.endLive, end);
  }

  private damped(offset: number): Scalar {
    return mulReal(conjIf(get(this.strict.array, offset), this.op === 'C'), this.damping);
  }

  private shrink(factor: number): void {
    const { x } = this;
    scalReal(this.endLive - this.firstLive, factor, x, this.firstLive, 1);
    this.scale *= factor;
    while (this.firstLive < this.endLive && isZero(get(x, this.firstLive))) this.firstLive++;
    while (this.firstLive < this.endLive && isZero(get(x, this.endLive - 1))) this.endLive--;
  }

  /** Shrinks x, if need be, so that base + norm·factor stays within the limit; `base` and `factor` shrink with x. */
  private makeRoom(base: number, norm: number, factor: number): void {
    const excess = base / LIMIT + (norm / LIMIT) * factor;
    if (excess > 1) this.shrink(0.5 / excess);
  }

  /** x(j) /= T(j,j). A zero pivot turns the problem into the search for a null vector, with scale 0. */
  private divide(j: number): void {
    const { x, strict } = this, pivot = this.T.unit ? mulReal(ONE, this.damping) : this.damped(offsetOf(strict, j, j));
    const size = abs1(pivot), xSize = abs1(get(x, j));
    if (size === 0) {
      this.shrink(0);
      set(x, j, ONE);
      this.markLive(j, j + 1);
      return;
    }
    if (size < 1 && xSize > size * LIMIT) this.shrink(0.5 * size * LIMIT / xSize);
    set(x, j, div(get(x, j), pivot));
  }
}
