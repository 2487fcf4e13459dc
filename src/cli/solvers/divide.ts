import { Division } from '../../matrix/divide/division.js';
import type { Progress } from '../../matrix/divide/inverse.js';
import type { Solution as Quotient } from '../../matrix/divide/solve.js';
import { type Solver, withoutDefiniteness } from '../../matrix/divide/structure.js';
import { asDense } from '../../matrix/storage/convert.js';
import type { Dense, Matrix } from '../../matrix/storage/operand.js';
import type { Scaling } from '../../matrix/storage/scaling.js';
import { UsageError } from '../failure.js';
import { showProgress } from '../progress.js';
import { methodFor } from './methods.js';
import { applyOp, type Problem, type Solution } from './problem.js';
import { residualErrors } from './residual.js';
import { lapackScaling } from './scaling.js';

const PHASES = {
  analyze: 'analyzing', order: 'ordering', factor: 'factoring', estimate: 'estimating the condition', solve: 'solving',
};
const progress: Progress = (phase, fraction) => showProgress(PHASES[phase], fraction);

/** A solver that does not fit the matrix, such as Cholesky's for one that proves indefinite. */
export class Misfit extends UsageError {}

/** `solver` is the user's if `forced`, and otherwise mldivide's own choice. */
export function byMldivide(problem: Problem, solver: Solver, forced: boolean): Solution {
  const equilibrates = (solver === 'umfpack' || solver === 'band' || solver === 'lu') && problem.A.rows > 0;
  const { equed, scaling } = equilibrates ? lapackScaling(problem) : { equed: 'N', scaling: undefined };
  const A = applyOp(problem.trans, problem.A), { B } = problem, n = A.rows;
  const division = divide(A, B, { solver: forced || withoutDefiniteness(solver) ? solver : undefined, scaling });
  const { solver: method, rcond, singular, rank, ferr, berr } = division, X = asDense(division.x);
  const found = {
    method: methodFor(method), equed: ferr ? equed : 'N', rcond, info: n === A.columns && singular ? n + 1 : 0,
  };
  if (ferr && berr) return { ...found, X, ferr: [...ferr], berr: [...berr] };

  // QR ran. If it stood in for a factorization that met a zero pivot, the verdict is that factorization's.
  if (method !== solver && rank !== undefined && rank < n) {
    return { ...found, method: solver, info: rank + 1, rcond: 0, rank };
  }
  return { ...found, X, rank, ...residualErrors(A, X, B) };
}

function divide(A: Matrix, B: Dense, options: { solver?: Solver; scaling?: Scaling }): Quotient {
  try {
    return new Division('mldivide', A, { ...options, onProgress: progress }).solve(B, true);
  } catch (error) {
    const misfit = error instanceof RangeError && /^mldivide: the solver '(.*)'( needs .*)$/.exec(error.message);
    throw misfit ? new Misfit(misfit[1] + misfit[2]) : error;
  }
}
