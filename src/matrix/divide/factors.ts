// The course of a factorization: try the chosen solver, then those that stand in for it.
import { ULP } from '../../core/d-machine.js';
import { monitor } from '../spparms.js';
import { asDense, asSparse } from '../storage/convert.js';
import type { Matrix } from '../storage/operand.js';
import { scaledBy, type Scaling } from '../storage/scaling.js';
import { factor as realFactor } from './d-factor.js';
import { denseLeastSquares as realDenseQr } from './d-least-squares.js';
import { sparseLeastSquares as realSparseQr } from './d-sparse-least-squares.js';
import { factor as complexFactor } from './derived/z-factor.js';
import { denseLeastSquares as complexDenseQr } from './derived/z-least-squares.js';
import { sparseLeastSquares as complexSparseQr } from './derived/z-sparse-least-squares.js';
import { type Inverse, type Progress, type Pseudoinverse, unscaled } from './inverse.js';
import { isSubstitution, leastSquaresSolver, type MatrixType, type Solver, withoutDefiniteness } from './structure.js';
import { conditionWith, judgeInOtherUnits } from './units.js';

/** A is finite, and if sparse stores no zeros. */
export interface Problem {
  readonly routine: string;
  readonly A: Matrix;
  readonly type: MatrixType;
  /** Whether the user named the solver. */
  readonly forced: boolean;
  readonly progress: Progress;
  readonly tolerance?: number;
  /** The units in which an LU solver is to factor A, and to estimate its condition. */
  readonly scaling?: Scaling;
  /** For a caller who will throw: told as soon as A is known to be singular in any units, which spares the rest. */
  readonly onSingular?: (rcond: number) => void;
}

export interface Factors {
  readonly solver: Solver;
  readonly rcond: number;
  readonly singular: boolean;
  readonly rank: number | undefined;
  /** QR gives a pseudoinverse. */
  readonly inverse: Inverse | Pseudoinverse;
}

/** A must not be empty. */
export function factorsOf(problem: Problem, solver: Solver): Factors {
  const { routine, A, type, forced, progress, onSingular } = problem;
  monitor(1, `${routine}: ${solver}, for a ${A.rows}×${A.columns} matrix with ${type.nnz} nonzeros`);
  monitor(2, `${routine}: bandwidths ${type.lowerBandwidth} and ${type.upperBandwidth}, `
    + `band density ${type.bandDensity.toPrecision(3)}`);
  if (solver === 'qr' || solver === 'sparse-qr') return byQr(problem, solver);

  const factor = (M: Matrix): Inverse | undefined =>
    (A.field === 'real' ? realFactor : complexFactor)(solver, M, type, progress);
  const general = withoutDefiniteness(solver), isLu = !general && !isSubstitution(solver);
  const scaling = isLu ? problem.scaling : undefined, S = scaling ? scaledBy(A, scaling) : A, ofS = factor(S);
  if (!ofS && general) {
    if (!forced) return factorsOf(problem, general);
    throw new RangeError(`${routine}: the solver '${solver}' needs a positive definite matrix, but A is not one`);
  }
  if (ofS) progress('estimate', 0);
  const inverse = ofS && scaling ? unscaled(ofS, scaling) : ofS, rcond = ofS ? conditionWith(S, ofS) : 0;
  if (inverse && rcond >= ULP) return { solver, rcond, singular: false, rank: A.rows, inverse };

  const verdict = judgeInOtherUnits(A, { inverse, refactor: isLu ? factor : undefined, thorough: Boolean(onSingular) });
  if (verdict.inverse) {
    const better = verdict.inverse === inverse || scaling ? rcond : conditionWith(A, verdict.inverse);
    return { solver, rcond: better, singular: false, rank: A.rows, inverse: verdict.inverse };
  }
  onSingular?.(rcond);
  // As in Octave, a dense factorization gives way to least squares.
  if (!inverse || (verdict.hopeless && !forced && !A.isSparse && !isSubstitution(solver))) {
    return insteadByQr(problem, rcond, true);
  }
  return { solver, rcond, singular: true, rank: undefined, inverse };
}

/** For a square matrix whose factors proved useless, having shown the condition `doubted`. */
export function insteadByQr(problem: Problem, doubted: number, seemedSingular: boolean): Factors {
  const factors = factorsOf(problem, leastSquaresSolver(problem.A)), clear = problem.A.rows * ULP;
  // QR's estimate may be too kind by a factor of n. If it clears A even so, the factors were at fault.
  if (factors.rcond >= clear || (factors.inverse as Pseudoinverse).scaledRcond() >= 16 * clear) return factors;
  const rcond = doubted < ULP ? doubted : Math.min(doubted, factors.rcond);
  return { ...factors, rcond, singular: seemedSingular || factors.singular };
}

function byQr({ A, tolerance, progress }: Problem, solver: 'qr' | 'sparse-qr'): Factors {
  const [denseQr, sparseQr] = A.field === 'real' ? [realDenseQr, realSparseQr] : [complexDenseQr, complexSparseQr];
  if (solver === 'qr') progress('factor', 0);
  const inverse = solver === 'qr' ? denseQr(asDense(A), tolerance) : sparseQr(asSparse(A), tolerance, progress);
  const { rank, rcond } = inverse;
  return { solver, rcond, singular: !(rcond >= ULP || inverse.scaledRcond() >= ULP), rank, inverse };
}
