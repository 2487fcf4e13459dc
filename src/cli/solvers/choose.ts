import { type MatrixType, matrixType, type Solver, withoutDefiniteness } from '../../matrix/divide/structure.js';
import { LARGE_ERROR } from '../../matrix/divide/d-accuracy.js';
import { UsageError } from '../failure.js';
import { requireDenseRoom } from '../input.js';
import { showProgress } from '../progress.js';
import { useCoresFor } from '../threads.js';
import * as d from './d-drivers.js';
import * as c from './derived/c-drivers.js';
import * as s from './derived/s-drivers.js';
import * as z from './derived/z-drivers.js';
import { byMldivide, Misfit } from './divide.js';
import { isExactlySingular } from './exact.js';
import { type Method, methodFor } from './methods.js';
import { applyOp, LARGE_BERR, type Problem, type Solution } from './problem.js';
import { residualErrors } from './residual.js';

export function solveBy(asked: Method, problem: Problem): Solution {
  const { A, B, trans, precision } = problem, type = matrixType(A);
  const solution = asked === 'auto' ? runChosen(problem, type) : runMethod(asked, problem, type, true);
  const { method, info, equed, X, berr } = solution;
  if (info > A.rows && asked !== 'qr' && asked !== 'sparse-qr' && isExactlySingular(A)) {
    return { method, info, equed, rcond: 0 };
  }
  // LAPACK's guard against underflow makes BERR 1 where a row of |A|·|x| + |b| is zero, though that row is solved exactly.
  const isSuspect = X && solution.ferr && berr?.some((error) => error > LARGE_BERR[precision]);
  return isSuspect ? { ...solution, berr: residualErrors(applyOp(trans, A), X, B).berr } : solution;
}

/** mldivide's choice. It has no single precision, so there the choice is among the drivers that do. */
function runChosen(problem: Problem, type: MatrixType): Solution {
  const { A, precision } = problem, general = withoutDefiniteness(type.solver);
  if (precision === 'single' && A.rows === A.columns) {
    return runMethod(isTridiagonal(type) && A.rows > 2 ? 'gtsvx' : A.isSparse ? 'superlu' : 'gesvx', problem, type, false);
  }
  try {
    return runStep(type.solver, problem, type);
  } catch (error) {
    if (error instanceof Misfit && general) return runStep(general, problem, type);
    throw error;
  }
}

/** An expert driver stands in for mldivide's LU, as it reports more. If it meets any trouble, the answer is mldivide's. */
function runStep(solver: Solver, problem: Problem, type: MatrixType): Solution {
  const method = methodFor(solver), first = runMethod(method, problem, type, false);
  if (method === solver || (first.info === 0 && first.berr?.every((error) => error <= LARGE_ERROR))) return first;
  const second = byMldivide(problem, solver, false);
  return second.info > 0 ? first : { growth: first.growth, ...second };
}

function runMethod(method: Exclude<Method, 'auto'>, problem: Problem, type: MatrixType, forced: boolean): Solution {
  const { A, precision } = problem, square = A.rows === A.columns;
  if (!square && method !== 'qr' && method !== 'sparse-qr') {
    throw new UsageError(`${method} needs a square matrix, but A is ${A.rows} × ${A.columns}; leave out --method for least squares`);
  }
  if (method === 'gtsvx' && !isTridiagonal(type)) {
    throw new UsageError(`gtsvx needs a tridiagonal matrix, but A has bandwidths ${type.lowerBandwidth} and ${type.upperBandwidth}`);
  }
  const dense = method === 'gesvx' || method === 'cholesky' || method === 'qr';
  if (dense) requireDenseRoom(A, `${method} cannot take A`);
  if (!isTridiagonal(type)) useCoresFor(A, dense);

  if (method === 'gesvx' || method === 'gtsvx' || method === 'superlu') {
    showProgress(`solving with ${method}`);
    return { single: { real: s, complex: c }, double: { real: d, complex: z } }[precision][A.field][method](problem);
  }
  if (precision === 'single') {
    const refused = square ? method : 'least squares';
    throw new UsageError(`${refused} works in double precision only; gesvx, gtsvx and superlu solve square systems in single`);
  }
  return byMldivide(problem, method, forced);
}

const isTridiagonal = (type: MatrixType): boolean => type.lowerBandwidth <= 1 && type.upperBandwidth <= 1;
