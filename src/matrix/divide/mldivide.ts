import { describeValue } from '../../core/values.js';
import { checkChoice, checkFlag, checkOptions } from '../storage/checks.js';
import { sparse } from '../storage/construct.js';
import { asDense, asSparse, promoted, withValues } from '../storage/convert.js';
import { checkFinite, type Combined, type Matrix, type MatrixLike, operand, shapeOf } from '../storage/operand.js';
import { oneNorm } from '../tools/norm.js';
import { transposed } from '../tools/transpose.js';
import { type Progress, unheard } from './inverse.js';
import { packed, unpacked } from './packing.js';
import { type Problem, type Solution, solve } from './solve.js';
import { type MatrixType, type Solver, SOLVERS, structureOf, triangularPivots, withoutDefiniteness } from './structure.js';

/** The options of {@link mldivide} and {@link mrdivide}. */
export interface SolveOptions {
  /**
   * Use this solver, converting the storage of A if it must. One that does not fit A is an error. A zero pivot, or factors too
   * inaccurate to refine, still lead to QR.
   */
  solver?: Solver;
  /** Also compute `ferr` and `berr`, at the cost of about five more solves for each column. */
  errorBounds?: boolean;
  /** Called as each phase starts, and now and then during a long one. */
  onProgress?: Progress;
}

/**
 * Solves A·X = B: Octave's `A \ B`. It picks a solver from the structure of A, estimates the condition, and refines the
 * solution. A rectangular system, or a square one with a zero pivot, gets a least-squares solution.
 *
 * @param A - An m×n matrix, with finite entries.
 * @param B - The right-hand sides, with m rows. A flat array is one column.
 * @param options - A solver to use, error bounds, and a progress callback.
 * @returns X, which is sparse if A and B both are, with the solver that ran. Look at `singular` before trusting it.
 */
export function mldivide<A extends MatrixLike, B extends MatrixLike>(A: A, B: B, options?: SolveOptions): Solution<Combined<A, B>>;
export function mldivide(left: MatrixLike, right: MatrixLike, options: SolveOptions = {}): Solution {
  const A = checkFinite('mldivide', 'A', operand('mldivide', 'A', left)), B = operand('mldivide', 'B', right);
  if (A.rows !== B.rows) throw new RangeError(`mldivide: A and B must have as many rows, but are ${shapeOf(A)} and ${shapeOf(B)}`);
  return divide('mldivide', A, B, options);
}

/**
 * Solves X·A = B: Octave's `B / A`. It is {@link mldivide} on the transposes, so the report is of Aᵀ, and the error
 * bounds are for the rows of X.
 *
 * @param B - The right-hand sides, with n columns.
 * @param A - An m×n matrix, with finite entries.
 * @param options - As for {@link mldivide}.
 */
export function mrdivide<B extends MatrixLike, A extends MatrixLike>(B: B, A: A, options?: SolveOptions): Solution<Combined<B, A>>;
export function mrdivide(left: MatrixLike, right: MatrixLike, options: SolveOptions = {}): Solution {
  const B = operand('mrdivide', 'B', left), A = checkFinite('mrdivide', 'A', operand('mrdivide', 'A', right));
  if (A.columns !== B.columns) throw new RangeError(`mrdivide: B and A must have as many columns, but are ${shapeOf(B)} and ${shapeOf(A)}`);
  const solution = divide('mrdivide', transposed(A), transposed(B), options);
  return { ...solution, x: transposed(solution.x) };
}

export function divide(routine: string, left: Matrix, right: Matrix, options: SolveOptions, onSingular?: Problem['onSingular']): Solution {
  checkOptions(routine, options, ['solver', 'errorBounds', 'onProgress']);
  const { solver, errorBounds = false, onProgress: progress = unheard } = options;
  checkFlag(routine, 'errorBounds', errorBounds);
  if (typeof progress !== 'function') throw new TypeError(`${routine}: onProgress must be a function, but is ${describeValue(progress)}`);

  progress('analyze', 0);
  const scale = rescuingScale(left), scaledA = scaled(left, scale), A = scaledA.isSparse ? asSparse(scaledA) : scaledA;
  const B = promoted(scaled(right, scale), A.field), type = structureOf(A), forced = solver !== undefined;
  if (forced) checkFit(routine, solver, A, type);
  const sides = errorBounds ? unpacked(B) : packed(A, B);
  const solution = A.rows === 0 || A.columns === 0 ? emptySolution(A, sides.B, solver ?? type.solver, errorBounds)
    : solve({ routine, A, B: sides.B, type, forced, errorBounds, progress, onSingular }, solver ?? type.solver);
  progress('solve', 1);
  return { ...solution, x: sides.unpack(solution.x) };
}

/** A power of two that takes A away from the ends of the exponent range, where norms and pivots overflow or lose digits. */
function rescuingScale(A: Matrix): number {
  const size = oneNorm(A);
  return size > 2 ** 960 ? 2 ** -64 : size > 0 && size < 2 ** -900 ? 2 ** 200 : 1;
}

function scaled(A: Matrix, scale: number): Matrix {
  return scale === 1 ? A : withValues(A, A.values.map((value) => value * scale));
}

function emptySolution(A: Matrix, B: Matrix, solver: Solver, errorBounds: boolean): Solution {
  const x = promoted<Matrix>(sparse(A.columns, B.columns), B.field);
  const bounds = errorBounds && A.rows === A.columns ? { ferr: new Float64Array(B.columns), berr: new Float64Array(B.columns) } : {};
  return { x: A.isSparse && B.isSparse ? x : asDense(x), solver, rcond: 1, singular: false, rank: 0, ...bounds };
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
  if (solver === 'permuted-triangular') need(triangularPivots(asSparse(A)) !== undefined, 'nonsingular, permuted triangular');
  if (solver.startsWith('tridiagonal')) need(below <= 1 && above <= 1, 'tridiagonal');
  if (withoutDefiniteness(solver)) need(type.hermitian, A.field === 'real' ? 'symmetric' : 'Hermitian');
}
