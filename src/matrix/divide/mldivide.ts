import { checkFlag, checkOptions } from '../storage/checks.js';
import { checkFinite, type Combined, type Matrix, type MatrixLike, operand, shapeOf } from '../storage/operand.js';
import { transposed } from '../tools/transpose.js';
import { type DecompositionOptions, Division } from './division.js';
import type { Solution } from './solve.js';

/** The options of {@link mldivide} and {@link mrdivide}. */
export interface SolveOptions extends DecompositionOptions {
  /** Also compute `ferr` and `berr`, at the cost of about five more solves for each column. */
  errorBounds?: boolean;
}

/**
 * Solves A·X = B: Octave's `A \ B`. It picks a solver from the structure of A, estimates the condition, and refines the
 * solution. A rectangular system, or a square one with a zero pivot, gets a least-squares solution.
 *
 * @param A - An m×n matrix, with finite entries.
 * @param B - The right-hand sides, with m rows. A flat array is one column.
 * @param options - A solver to use, a tolerance for least squares, error bounds, and a progress callback.
 * @returns X, which is sparse if A and B both are, with the solver that ran. Look at `singular` before trusting it.
 */
export function mldivide<const A extends MatrixLike, const B extends MatrixLike>(A: A, B: B, options?: SolveOptions): Solution<Combined<A, B>>;
export function mldivide(left: MatrixLike, right: MatrixLike, options: SolveOptions = {}): Solution {
  const A = checkFinite('mldivide', 'A', operand('mldivide', 'A', left)), B = operand('mldivide', 'B', right);
  if (A.rows !== B.rows) {
    throw new RangeError(`mldivide: A and B must have as many rows, but are ${shapeOf(A)} and ${shapeOf(B)}`);
  }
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
export function mrdivide<const B extends MatrixLike, const A extends MatrixLike>(B: B, A: A, options?: SolveOptions): Solution<Combined<B, A>>;
export function mrdivide(left: MatrixLike, right: MatrixLike, options: SolveOptions = {}): Solution {
  const B = operand('mrdivide', 'B', left), A = checkFinite('mrdivide', 'A', operand('mrdivide', 'A', right));
  if (A.columns !== B.columns) {
    throw new RangeError(`mrdivide: B and A must have as many columns, but are ${shapeOf(B)} and ${shapeOf(A)}`);
  }
  const solution = divide('mrdivide', transposed(A), transposed(B), options);
  return { ...solution, x: transposed(solution.x) };
}

function divide(routine: string, A: Matrix, B: Matrix, options: SolveOptions): Solution {
  checkOptions(routine, options, ['solver', 'errorBounds', 'onProgress', 'tolerance']);
  const { errorBounds = false } = options;
  checkFlag(routine, 'errorBounds', errorBounds);
  return new Division(routine, A, options).solve(B, errorBounds);
}
