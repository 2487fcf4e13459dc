// The eigenvectors of a Schur form, by back substitution: Peters and Wilkinson, "Eigenvectors of real and complex matrices by
// LR and QR triangularizations" (1970). All vectors advance together, which leaves most of the work to gemm, as in Gates,
// Haidar and Dongarra, "Accelerating computation of eigenvectors in the dense nonsymmetric eigenvalue problem" (2014).
import { copyBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trmm } from '../../blas/kernels/d-trsm.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension, operand } from '../../blas/wasm/d-resident-copies.js';
import {
  COMPLEX, fromReal, get, im, MINUS_ONE, re, ROOT_MAX, SAFE_MIN, set, ULP, WIDTH, ZERO,
} from '../../core/d-precision.js';
import { letter, LOWER, NON_UNIT, RIGHT, UPPER } from '../../core/flags.js';
import { withScratch, withScratchBeside } from '../shared/blocking/d-scratch.js';
import { blockOrderAt, isChosen, normalizeChosen } from '../shared/spectral/d-blocks.js';
import { chooseByFirst, copyQuasiTriangle, imaginaryPartAt, reverse, unitInRange } from './d-quasi-triangle.js';
import { limitFor, Substitution } from './d-substitution.js';

/** The most rows that are not halved. */
const LEAF_ORDER = COMPLEX ? 8 : 16;

const paysOnSimd = (n: number): boolean => n * WIDTH >= 10;

/** V := V·X, for the left or right eigenvectors X of T. The largest |re| + |im| in each vector becomes 1. */
export function findEigenvectors(left: boolean, n: number, t: Float64Array, ldt: number, v: Float64Array, ldv: number): void {
  if (n === 0) return;
  const ld = goodLeadingDimension(n);
  withScratchBeside(paysOnSimd(n), operand('inout', n, n, v, 0, ldv), 2 * ld * n, (V, x) => {
    new VectorSearch(left, n, n, undefined, x, ld).run(t, ldt);
    trmm(RIGHT, left ? LOWER : UPPER, 'N', NON_UNIT, n, n, x, 0, ld, V.array, V.offset, V.ld);
  });
  normalizeChosen(undefined, n, t, ldt, v, ldv);
}

/** What trevc and trevc3 do for one side, where the vectors take m columns. */
export function findVectorsOfSide(
  left: boolean, howmny: string, select: Int32Array, n: number, t: Float64Array, ldt: number,
  m: number, v: Float64Array, ldv: number,
): void {
  if (letter(howmny) === 'B') findEigenvectors(left, n, t, ldt, v, ldv);
  else if (m > 0) {
    const chosen = letter(howmny) === 'S' ? select : undefined, ld = goodLeadingDimension(n);
    withScratch(n > LEAF_ORDER, ld * (m + n), (x) => {
      new VectorSearch(left, n, m, chosen, x, ld).run(t, ldt);
      copyBlock(n, m, x, 0, ld, v, 0, ldv);
    });
    normalizeChosen(chosen, n, t, ldt, v, ldv);
    for (let k = 0; chosen && k < n; k++) if (blockOrderAt(n, t, ldt, k) === 2) chooseByFirst(chosen, k++);
  }
}

/**
 * Finds the chosen vectors, in the first m columns of x, from a copy U of T in the next n. Left vectors, with their rows and
 * columns reversed, are the right vectors of T flipped. The halving of the rows depends on T alone, so that the bits of a
 * vector do not depend on which others are chosen.
 */
class VectorSearch {
  private readonly solver: Substitution;

  constructor(
    private left: boolean, private n: number, private m: number, private select: Int32Array | undefined,
    private x: Float64Array, private ld: number,
  ) {
    this.solver = new Substitution(x, m * ld, ld, x);
  }

  run(t: Float64Array, ldt: number): void {
    const { left, n, m, x, ld, solver } = this;
    let largest = copyQuasiTriangle(left, n, 1, t, 0, ldt, x, solver.iu, ld);
    const unit = unitInRange(largest);
    if (unit !== 1) largest = copyQuasiTriangle(left, n, unit, t, 0, ldt, x, solver.iu, ld);
    solver.limit = Math.min(limitFor(n, largest), ROOT_MAX); // which leaves room for the product with V
    fill(m * ld, ZERO, x, 0, 1);
    this.solveByHalves(0, n);
    if (left) reverse((m - 1) * ld + n, x, 0);
  }

  /** Finishes the rows `first` up to `end` of all vectors. Returns the first column that reaches down to those rows. */
  private solveByHalves(first: number, end: number): number {
    if (end - first <= LEAF_ORDER) return this.solveLeaf(first, end);
    const { m, x, ld, solver } = this, half = (first + end) >> 1, middle = solver.endsBlock(half) ? half + 1 : half;
    const column = this.solveByHalves(middle, end);
    gemm('N', 'N', middle - first, m - column, end - middle, MINUS_ONE, x, solver.iu + first + middle * ld, ld,
      x, middle + column * ld, ld, x, first + column * ld, ld);
    return this.solveByHalves(first, middle);
  }

  private solveLeaf(first: number, end: number): number {
    const { left, n, select, solver } = this;
    let column = this.m;
    for (let k = n; k > first;) {
      const order = k > 1 && solver.endsBlock(k - 1) ? 2 : 1;
      k -= order;
      if (!isChosen(select, left ? n - k - order : k, order)) continue;
      column -= order;
      this.turnTo(k, order, column);
      if (k < end) this.begin(k, order);
      solver.solveRows(first, Math.min(k, end), Math.min(k + order, end));
    }
    return column;
  }

  /** Gives the solver the eigenvalue of the block in row k, and its vector. */
  private turnTo(k: number, order: number, column: number): void {
    const { x, ld, solver } = this, diagonal = solver.iu + k * (ld + 1);
    solver.shiftRe = re(get(x, diagonal));
    solver.shiftIm = order === 2 ? imaginaryPartAt(x, diagonal, ld) : im(get(x, diagonal));
    solver.leastPivot = Math.max(ULP * (Math.abs(solver.shiftRe) + Math.abs(solver.shiftIm)), this.n * (SAFE_MIN / ULP));
    solver.ix = column * ld;
    solver.iy = (column + order - 1) * ld;
    solver.length = k + order;
  }

  /** Writes the eigenvector of the block itself. That of a pair is real, then imaginary, so X is triangular. */
  private begin(k: number, order: number): void {
    const { x, ld } = this, { iu, ix, iy, shiftIm, limit } = this.solver, size = Math.min(1, limit);
    if (order === 1) {
      set(x, ix + k, fromReal(size));
      return;
    }
    const diagonal = iu + k * (ld + 1), upper = x[diagonal + ld], lower = x[diagonal + 1];
    const isUpperLarger = Math.abs(upper) >= Math.abs(lower);
    x[ix + k] = isUpperLarger ? size : size * (-shiftIm / lower);
    x[iy + k + 1] = isUpperLarger ? size * (shiftIm / upper) : size;
  }
}
