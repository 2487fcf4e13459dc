import type { Progress } from '../../matrix/divide/inverse.js';
import { mldivide } from '../../matrix/divide/mldivide.js';
import type { Solution as Division } from '../../matrix/divide/solve.js';
import type { Solver } from '../../matrix/divide/structure.js';
import { asDense } from '../../matrix/storage/convert.js';
import type { Dense, Matrix } from '../../matrix/storage/operand.js';
import { UsageError } from '../failure.js';
import { showProgress } from '../progress.js';
import { byEquilibratedLu } from './equilibrated.js';
import { applyOp, type Problem, type Solution } from './problem.js';
import { residualErrors } from './residual.js';

const PHASES = { analyze: 'analyzing', order: 'ordering', factor: 'factoring', estimate: 'estimating the condition', solve: 'solving' };
const progress: Progress = (phase, fraction) => showProgress(PHASES[phase], fraction);

/** A solver that does not fit the matrix, such as Cholesky's for one that proves indefinite. */
export class Misfit extends UsageError {}

/** Unless `forced`, a general LU whose factors prove unstable gives way to QR. */
export function byMldivide(problem: Problem, solver: Solver, forced: boolean): Solution {
  const isGeneralLu = (solver === 'umfpack' || solver === 'band') && problem.A.rows > 0;
  const equilibrated = isGeneralLu && byEquilibratedLu(problem, solver, progress);
  if (equilibrated) return equilibrated;

  const A = applyOp(problem.trans, problem.A), { B } = problem, n = A.rows;
  const { x, solver: method, rcond, singular, rank, ferr, berr } = divide(A, B, forced || !isGeneralLu ? solver : undefined), X = asDense(x);
  const found = { method, equed: 'N', rcond, info: n === A.columns && singular ? n + 1 : 0 };
  if (ferr && berr) return { ...found, X, ferr: [...ferr], berr: [...berr] };

  // QR ran. If it stood in for a factorization that met a zero pivot, the verdict is that factorization's.
  if (method !== solver && rank !== undefined && rank < n) return { ...found, method: solver, info: rank + 1, rcond: 0, rank };
  return { ...found, X, rank, ...residualErrors(A, X, B) };
}

function divide(A: Matrix, B: Dense, solver: Solver | undefined): Division {
  try {
    return mldivide(A, B, { solver, errorBounds: true, onProgress: progress });
  } catch (error) {
    const misfit = error instanceof RangeError && /^mldivide: the solver '(.*)'( needs .*)$/.exec(error.message);
    throw misfit ? new Misfit(misfit[1] + misfit[2]) : error;
  }
}
