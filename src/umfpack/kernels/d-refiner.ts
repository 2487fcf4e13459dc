// Iterative refinement, after Arioli, Demmel and Duff, "Solving sparse linear systems with sparse backward error".
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import { absolute, type int, type Ints, moveReals, type Reals, realsFrom, toReal } from '../../wasm/kernels/platform.js';
import { magnitude } from './d-measures.js';
import type { Solver } from './d-solver.js';
import { CONJUGATED, TRANSPOSED } from './system.js';

const ULP = 2.220446049250313e-16;

/** The greater of two errors; NaN if either is. */
function worse(error: number, other: number): number {
  return other > error || other !== other ? other : error;
}

export class Refiner {
  solver: Solver;
  colptr: Ints;
  rowind: Ints;
  values: Reals;
  /** The residual; |op(A)|·|x|; the 1-norms of the rows of op(A); the solver's vector; and x before the latest step. */
  residual: Reals;
  weight: Reals;
  norms: Reals;
  work: Reals;
  previous: Reals;
  /** The backward errors of the rows where |op(A)|·|x| + |b| stands clear of rounding errors, and of the others. */
  omega1: number = 0;
  omega2: number = 0;

  /** `work` has 3·n elements and 2·n reals. */
  constructor(solver: Solver, colptr: Ints, rowind: Ints, values: Reals, work: Reals) {
    const { n } = solver;
    this.solver = solver;
    this.colptr = colptr;
    this.rowind = rowind;
    this.values = values;
    this.work = work;
    this.residual = realsFrom(work, WIDTH * n);
    this.previous = realsFrom(work, 2 * WIDTH * n);
    this.weight = realsFrom(work, 3 * WIDTH * n);
    this.norms = realsFrom(work, 3 * WIDTH * n + n);
  }

  /** Improves x by up to `steps` steps. `figures` gets the steps kept, the steps tried, and both backward errors. */
  refine(b: Reals, x: Reals, steps: int, figures: Reals): void {
    const { solver, residual, previous } = this, cells = WIDTH * solver.n;
    for (let step = 0, before = toReal(0); ; step++) {
      this.computeResidual(b, x);
      this.measure(b, x);
      const omega = this.omega1 + this.omega2;
      figures[1] = toReal(step);
      if (step > 0 && !(omega <= before)) {
        moveReals(cells, previous, 0, x, 0);
        return;
      }
      figures[0] = toReal(step);
      figures[2] = this.omega1;
      figures[3] = this.omega2;
      if (step === steps || !(omega >= ULP) || (step > 0 && omega > 0.5 * before)) return;
      before = omega;
      solver.substitute(residual, residual, this.work);
      moveReals(cells, x, 0, previous, 0);
      for (let i = 0; i < cells; i++) x[i] += residual[i];
    }
  }

  private computeResidual(b: Reals, x: Reals): void {
    const { solver, colptr, rowind, values, residual, weight, norms } = this, { n } = solver;
    const transposed = solver.has(TRANSPOSED), sign = toReal(solver.has(CONJUGATED) ? -1 : 1);
    moveReals(WIDTH * n, b, 0, residual, 0);
    for (let i = 0; i < n; i++) {
      weight[i] = 0;
      norms[i] = 0;
    }
    for (let j = 0; j < n; j++) {
      for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
        const row = transposed ? j : rowind[p], column = transposed ? rowind[p] : j;
        const re = COMPLEX ? values[2 * p] * x[2 * column] - sign * values[2 * p + 1] * x[2 * column + 1] : values[p] * x[column];
        const im = COMPLEX ? values[2 * p] * x[2 * column + 1] + sign * values[2 * p + 1] * x[2 * column] : 0;
        norms[row] += magnitude(values, p);
        weight[row] += COMPLEX ? absolute(re) + absolute(im) : absolute(re);
        residual[WIDTH * row] -= re;
        if (COMPLEX) residual[2 * row + 1] -= im;
      }
    }
  }

  private measure(b: Reals, x: Reals): void {
    const { solver, residual, weight, norms } = this, { n } = solver, noise = 1000 * ULP * toReal(n);
    let largest = toReal(0), omega1 = toReal(0), omega2 = toReal(0);
    for (let i = 0; i < n; i++) largest = worse(largest, magnitude(x, i));
    for (let i = 0; i < n; i++) {
      const size = magnitude(b, i), error = magnitude(residual, i), bound = norms[i] * largest;
      if (weight[i] + size > noise * (bound + size)) omega1 = worse(omega1, error / (weight[i] + size));
      else if (error !== 0) omega2 = worse(omega2, error / (weight[i] + bound));
    }
    this.omega1 = omega1;
    this.omega2 = omega2;
  }
}
