// The course of a solve: try the chosen solver, then those that stand in for it.
import { ULP } from '../../core/d-machine.js';
import { monitor } from '../spparms.js';
import { asDense, asSparse, promoted } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Matrix } from '../storage/operand.js';
import { oneNorm } from '../tools/norm.js';
import { byBlocks, solveIn } from './blocks.js';
import * as realAccuracy from './d-accuracy.js';
import { factor as realFactor } from './d-factor.js';
import { denseLeastSquares as realDenseQr } from './d-least-squares.js';
import { sparseLeastSquares as realSparseQr } from './d-sparse-least-squares.js';
import { sparseSubstitution as realSubstitution } from './d-substitution.js';
import * as complexAccuracy from './derived/z-accuracy.js';
import { factor as complexFactor } from './derived/z-factor.js';
import { denseLeastSquares as complexDenseQr } from './derived/z-least-squares.js';
import { sparseLeastSquares as complexSparseQr } from './derived/z-sparse-least-squares.js';
import { sparseSubstitution as complexSubstitution } from './derived/z-substitution.js';
import type { Inverse, Progress } from './inverse.js';
import { leastSquaresSolver, type MatrixType, type Solver, triangularPivots, withoutDefiniteness } from './structure.js';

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
  /** Whether `rcond` is below `Number.EPSILON`: A is singular, or lacks full rank, as far as doubles can tell. */
  singular: boolean;
  /** The numerical rank. It is undefined only if A is `singular` and no QR factorization ran. */
  rank: number | undefined;
  /** With `errorBounds`, unless QR ran: for each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞. */
  ferr?: Float64Array;
  /** Likewise: for each column, the least relative change to the entries of A and b that makes x exact. */
  berr?: Float64Array;
}

/** A·X = B, where A is finite, is not empty, and if sparse stores no zeros. B is complex if A is. */
export interface Problem {
  readonly routine: string;
  readonly A: Matrix;
  readonly B: Matrix;
  readonly type: MatrixType;
  /** Whether the user named the solver. */
  readonly forced: boolean;
  readonly errorBounds: boolean;
  readonly progress: Progress;
  /** Told as soon as A is known to be singular, so that a caller who will throw can spare the solve. */
  readonly onSingular?: (rcond: number) => void;
}

export function solve(problem: Problem, solver: Solver): Solution {
  const { routine, A, type, forced, progress } = problem;
  monitor(1, `${routine}: ${solver}, for a ${A.rows}×${A.columns} matrix with ${type.nnz} nonzeros`);
  monitor(2, `${routine}: bandwidths ${type.lowerBandwidth} and ${type.upperBandwidth}, band density ${type.bandDensity.toPrecision(3)}`);
  if (solver === 'qr' || solver === 'sparse-qr') return byLeastSquares(problem, solver);

  const inverse = (A.field === 'real' ? realFactor : complexFactor)(solver, A, type, progress);
  if (!inverse) {
    const general = withoutDefiniteness(solver);
    if (general && forced) throw new RangeError(`${routine}: the solver '${solver}' needs a positive definite matrix, but A is not one`);
    if (general) return solve(problem, general);
    problem.onSingular?.(0);
    return insteadByQr(problem, 0);
  }

  progress('estimate', 0);
  const accuracy = A.field === 'real' ? realAccuracy : complexAccuracy;
  const rcond = accuracy.conditionOf(A.rows, oneNorm(A), inverse), singular = !(rcond >= ULP);
  if (singular) problem.onSingular?.(rcond);
  // As in Octave, a dense LU gives way to least squares. But its answer is the better one if only the scaling of A is bad.
  if (singular && !forced && !A.isSparse && !isSubstitution(solver) && accuracy.equilibratedCondition(A, inverse) < ULP) {
    return insteadByQr(problem, rcond);
  }
  const { stable, ...solution } = byInverse(problem, solver, inverse);
  if (!stable && !(forced && singular)) return insteadByQr(problem, rcond); // a wrong answer must not pass unflagged
  return { ...solution, solver, rcond, singular, rank: singular ? undefined : A.rows };
}

function isSubstitution(solver: Solver): boolean {
  return solver === 'diagonal' || solver === 'triangular' || solver === 'permuted-triangular';
}

/** Solves a square system whose factors proved useless, having shown the condition `doubted`. */
function insteadByQr(problem: Problem, doubted: number): Solution {
  const solution = solve(problem, leastSquaresSolver(problem.A));
  // QR's estimate may be too kind by a factor of n. If it clears A even so, the factors were at fault.
  if (solution.rcond >= problem.A.rows * ULP) return solution;
  const rcond = doubted < ULP ? doubted : Math.min(doubted, solution.rcond);
  return { ...solution, rcond, singular: rcond < ULP };
}

function byInverse(problem: Problem, solver: Solver, inverse: Inverse): Pick<Solution, 'x' | 'ferr' | 'berr'> & { stable: boolean } {
  const { B, errorBounds } = problem, A = promoted(problem.A, B.field), isReal = B.field === 'real';
  if (A.isSparse && B.isSparse && isSubstitution(solver) && !errorBounds) { // backward stable, so there is nothing to refine
    const pivots = triangularPivots(A);
    if (pivots) return { x: (isReal ? realSubstitution : complexSubstitution)(A, pivots, B), stable: true };
  }

  const apply: Inverse = (b, count, adjoint) => solveIn(B.field, problem.A, b, count, (parts, k) => inverse(parts, k, adjoint));
  const bounds = errorBounds ? { ferr: new Float64Array(B.columns), berr: new Float64Array(B.columns) } : undefined;
  let stable = true;
  const x = byBlocks(A, B, problem.progress, (block, first) => {
    const solved = apply(block.values, block.columns, false);
    const own = bounds && { ferr: bounds.ferr.subarray(first), berr: bounds.berr.subarray(first) };
    if (!(isReal ? realAccuracy : complexAccuracy).improve(A, apply, block, solved, own)) stable = false;
    return solved;
  });
  return { x, stable, ...bounds };
}

function byLeastSquares(problem: Problem, solver: 'qr' | 'sparse-qr'): Solution {
  const { A, B, progress } = problem;
  const [denseQr, sparseQr] = A.field === 'real' ? [realDenseQr, realSparseQr] : [complexDenseQr, complexSparseQr];
  let x: Matrix, found = { rank: 0, rcond: 0 };
  if (solver === 'sparse-qr') {
    const pseudoinverse = found = sparseQr(asSparse(A), progress);
    x = byBlocks(A, B, progress, (block) => solveIn(B.field, A, block.values, block.columns, pseudoinverse.solve));
  } else {
    progress('factor', 0);
    const values = solveIn(B.field, A, asDense(B).values, B.columns, (b, count) => (found = denseQr(asDense(A), b, count)).x);
    x = new DenseMatrix(A.columns, B.columns, values, B.field);
    if (A.isSparse && B.isSparse) x = asSparse(x);
  }
  return { x, solver, rcond: found.rcond, singular: !(found.rcond >= ULP), rank: found.rank };
}
