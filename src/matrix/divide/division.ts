// A matrix on its way through backslash: analyzed and factored once, and then solved with.
import { describeValue } from '../../core/values.js';
import { checkChoice } from '../storage/checks.js';
import { sparse } from '../storage/construct.js';
import { asDense, asSparse, promoted, withValues } from '../storage/convert.js';
import type { Matrix } from '../storage/operand.js';
import { oneNorm } from '../tools/sums.js';
import { type Factors, factorsOf, insteadByQr, type Problem } from './factors.js';
import { type Progress, unheard } from './inverse.js';
import { packed, unpacked } from './packing.js';
import { type Solution, solveWith } from './solve.js';
import {
  leastSquaresSolver, type MatrixType, type Solver, SOLVERS, structureOf, triangularPivots, withoutDefiniteness,
} from './structure.js';

/** The options of {@link decomposition}. */
export interface DecompositionOptions {
  /**
   * Use this solver, converting the storage of A if it must. One that does not fit A is an error. A zero pivot, or factors
   * too inaccurate to refine, still lead to QR.
   */
  solver?: Solver;
  /**
   * Solve by least squares, and count a column as dependent if, scaled to unit length, it lies within about this distance
   * of the span of the others. From 0 to 1.
   */
  tolerance?: number;
  /** Called as each phase starts, and now and then during a long one. */
  onProgress?: Progress;
}

export class Division {
  /** A solve that finds them useless replaces them by QR's. */
  factors: Factors;
  private readonly problem: Problem;
  private readonly scale: number;

  /** The matrix must be finite, and must not change afterwards. */
  constructor(routine: string, given: Matrix, options: DecompositionOptions & Pick<Problem, 'scaling' | 'onSingular'>) {
    const { solver, tolerance, onProgress: progress = unheard, scaling, onSingular } = options;
    if (typeof progress !== 'function') {
      throw new TypeError(`${routine}: onProgress must be a function, but is ${describeValue(progress)}`);
    }
    progress('analyze', 0);
    const scale = this.scale = rescuingScale(given);
    const scaled = scale === 1 ? given : withValues(given, given.values.map((value) => value * scale));
    const A = scaled.isSparse ? asSparse(scaled) : scaled, type = structureOf(A), forced = solver !== undefined;
    if (forced) checkFit(routine, solver, A, type);
    if (tolerance !== undefined) checkTolerance(routine, tolerance, solver);

    const first = solver ?? (tolerance === undefined ? type.solver : leastSquaresSolver(A));
    this.problem = { routine, A, type, forced, progress, tolerance, scaling, onSingular };
    this.factors = isEmpty(A) ? { solver: first, rcond: 1, singular: false, rank: 0, inverse: (b) => b }
      : factorsOf(this.problem, first);
  }

  solve(right: Matrix, errorBounds: boolean): Solution {
    const { problem, scale } = this, { A } = problem, B = promoted(right, A.field);
    const sides = errorBounds ? unpacked(B) : packed(A, B), task = { B: sides.B, scale, errorBounds };
    let solved = isEmpty(A) ? emptySolution(A, sides.B, errorBounds) : solveWith(problem, this.factors, task);
    // A wrong answer must not pass unflagged.
    if (!solved.stable && !(problem.forced && this.factors.singular)) {
      this.factors = insteadByQr(problem, this.factors.rcond, this.factors.singular);
      solved = solveWith(problem, this.factors, task);
    }
    problem.progress('solve', 1);
    const { x, ferr, berr } = solved, { solver, rcond, singular, rank } = this.factors;
    return { x: sides.unpack(x), solver, rcond, singular, rank, ...ferr && { ferr, berr } };
  }
}

const isEmpty = (A: Matrix): boolean => A.rows === 0 || A.columns === 0;

/** A power of two that takes A away from the ends of the exponent range, where norms and pivots overflow or lose digits. */
function rescuingScale(A: Matrix): number {
  const size = oneNorm(A);
  if (size <= 2 ** 960) return size > 0 && size < 2 ** -900 ? 2 ** 200 : 1;
  return size < Infinity && A.values.some((value) => value !== 0 && Math.abs(value) < 2 ** -950) ? 1 : 2 ** -64;
}

function emptySolution(A: Matrix, B: Matrix, errorBounds: boolean): ReturnType<typeof solveWith> {
  const x = promoted<Matrix>(sparse(A.columns, B.columns), B.field);
  const bounds = { ferr: new Float64Array(B.columns), berr: new Float64Array(B.columns) };
  return { x: A.isSparse && B.isSparse ? x : asDense(x), stable: true, ...errorBounds && A.rows === A.columns && bounds };
}

function checkTolerance(routine: string, tolerance: number, solver = 'qr'): void {
  if (typeof tolerance !== 'number' || !(tolerance >= 0 && tolerance <= 1)) {
    throw new RangeError(`${routine}: tolerance must be a number from 0 to 1, but is ${describeValue(tolerance)}`);
  }
  if (!solver.endsWith('qr')) {
    throw new RangeError(`${routine}: tolerance is for least squares, but the solver is '${solver}'`);
  }
}

function checkFit(routine: string, solver: Solver, A: Matrix, type: MatrixType): void {
  checkChoice(routine, 'solver', solver, SOLVERS);
  const { lowerBandwidth: below, upperBandwidth: above } = type;
  const need = (holds: boolean, kind: string): void => {
    if (!holds) throw new RangeError(`${routine}: the solver '${solver}' needs a ${kind} matrix, but A is not one`);
  };
  if (solver !== 'qr' && solver !== 'sparse-qr') need(A.rows === A.columns, 'square');
  if (solver === 'diagonal') need(below + above === 0, 'diagonal');
  if (solver === 'triangular') need(below === 0 || above === 0, 'triangular');
  if (solver === 'permuted-triangular') {
    need(triangularPivots(asSparse(A)) !== undefined, 'nonsingular, permuted triangular');
  }
  if (solver.startsWith('tridiagonal')) need(below <= 1 && above <= 1, 'tridiagonal');
  if (withoutDefiniteness(solver)) need(type.hermitian, A.field === 'real' ? 'symmetric' : 'Hermitian');
}
