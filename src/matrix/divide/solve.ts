// Solves with given factors, and refines.
import { promoted } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { allFinite, type Matrix } from '../storage/operand.js';
import { byBlocks, solveIn } from './blocks.js';
import { improve as realImprove } from './d-accuracy.js';
import { sparseSubstitution as realSubstitution } from './d-substitution.js';
import { improve as complexImprove } from './derived/z-accuracy.js';
import { sparseSubstitution as complexSubstitution } from './derived/z-substitution.js';
import type { Factors, Problem } from './factors.js';
import type { Inverse } from './inverse.js';
import { solveWithoutSpoiling } from './overflow.js';
import { isSubstitution, type Solver, triangularPivots } from './structure.js';

/** The result of {@link mldivide} and {@link mrdivide}. */
export interface Solution<X extends Matrix = Matrix> {
  /** The solution. After `'qr'` or `'sparse-qr'`, it is one in the sense of least squares. */
  x: X;
  /** The solver that produced `x`. */
  solver: Solver;
  /**
   * An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁). After `'sparse-qr'`, A⁻¹ is the pseudoinverse; after `'qr'`, A is the triangular
   * factor. It is 0 if a pivot was zero, or a rectangular A lacks full rank.
   */
  rcond: number;
  /**
   * Whether A is singular, or lacks full rank, as far as doubles can tell: `rcond` is below `Number.EPSILON`, and the units
   * of the rows and columns are not to blame.
   */
  singular: boolean;
  /** The numerical rank. It is undefined only if A is `singular` and no QR factorization ran. */
  rank: number | undefined;
  /** With `errorBounds`, unless QR ran: for each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞. */
  ferr?: Float64Array;
  /** Likewise: for each column, the least relative change to the entries of A and b that makes x exact. */
  berr?: Float64Array;
}

/** Right-hand sides, which are complex if A is. The problem's A is `scale` times the user's. */
export interface Sides {
  readonly B: Matrix;
  readonly scale: number;
  readonly errorBounds: boolean;
}

/** `stable` is false if the factors proved useless. */
export function solveWith(
  problem: Problem, { solver, inverse }: Factors, { B, scale, errorBounds }: Sides,
): Pick<Solution, 'x' | 'ferr' | 'berr'> & { stable: boolean } {
  const isReal = B.field === 'real', hasInverse = typeof inverse === 'function'; // QR's is a pseudoinverse
  const A = hasInverse ? promoted(problem.A, B.field) : problem.A;
  // Substitution is backward stable, so there is nothing to refine.
  const pivots = A.isSparse && B.isSparse && isSubstitution(solver) && !errorBounds && scale === 1 && triangularPivots(A);
  if (pivots) {
    const x = (isReal ? realSubstitution : complexSubstitution)(A, pivots, B);
    if (allFinite(x.values) || !allFinite(B.values)) return { x, stable: true };
  }

  const apply: Inverse = (b, count, adjoint) =>
    solveIn(B.field, problem.A, b, count, (parts, k) =>
      (hasInverse ? inverse(parts, k, adjoint) : inverse.solve(parts, k)));
  const bounds = errorBounds && hasInverse ? {
    ferr: new Float64Array(B.columns), berr: new Float64Array(B.columns),
  } : undefined;
  let stable = true;
  // The scale goes where it cannot make a number underflow early: up before the solve, or down after it.
  const refined = (given: Float64Array, count: number, first: number): Float64Array => {
    const b = scale > 1 ? given.map((value) => value * scale) : given, x = apply(b, count, false);
    const own = bounds && { ferr: bounds.ferr.subarray(first), berr: bounds.berr.subarray(first) };
    const improve = isReal ? realImprove : complexImprove;
    if (hasInverse && !improve(A, apply, new DenseMatrix(A.rows, count, b, B.field), x, own)) stable = false;
    return scale < 1 ? x.map((value) => value * scale) : x;
  };
  const x = byBlocks(A, B, problem.progress, ({ values, columns }, first) => {
    const solved = solveWithoutSpoiling((b, count, j) => refined(b, count, first + j), values, columns);
    if (!solved && hasInverse && !isSubstitution(solver)) stable = false;
    return solved ?? refined(values, columns, first);
  });
  return { x, stable, ...bounds };
}
