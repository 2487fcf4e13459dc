// mldivide's general sparse and band LU, after the equilibration of gesvx and SuperLU. With it, RCOND means the same
// whichever of them ran, and a poor choice of units does not pass for near singularity.
import { EPS } from '../../core/d-machine.js';
import { ref } from '../../core/ref.js';
import { chooseScaling, isModerate, scalesColumns, scalesRows } from '../../lapack/shared/scaling/d-equilibrate.js';
import { solvedInfo } from '../../lapack/shared/expert/expert-driver.js';
import * as realAccuracy from '../../matrix/divide/d-accuracy.js';
import { factor as realFactor } from '../../matrix/divide/d-factor.js';
import * as complexAccuracy from '../../matrix/divide/derived/z-accuracy.js';
import { factor as complexFactor } from '../../matrix/divide/derived/z-factor.js';
import type { Inverse, Progress } from '../../matrix/divide/inverse.js';
import { structureOf } from '../../matrix/divide/structure.js';
import { asSparse, withValues } from '../../matrix/storage/convert.js';
import { widthOf } from '../../matrix/storage/field.js';
import type { Sparse } from '../../matrix/storage/operand.js';
import { oneNorm } from '../../matrix/tools/norm.js';
import { findSparseScaling as complexScaling } from '../../superlu/derived/zgsequ.js';
import { findSparseScaling as realScaling } from '../../superlu/dgsequ.js';
import { applyOp, driverSolution, type Problem, type Solution } from './problem.js';

/** Returns undefined if A is near overflow or underflow, a pivot is zero, or the factors prove useless: mldivide handles those. */
export function byEquilibratedLu(problem: Problem, solver: 'umfpack' | 'band', progress: Progress): Solution | undefined {
  const { B, trans } = problem, A = asSparse(problem.A), n = A.rows, isReal = A.field === 'real', width = widthOf(A.field);
  const { equed, r, c, amax } = equilibration(A);
  if (!isModerate(amax)) return undefined;
  const scaled = asSparse(applyOp(trans, scaledBy(r, A, c)));
  const scaledInverse = (isReal ? realFactor : complexFactor)(solver, scaled, structureOf(scaled), progress);
  if (!scaledInverse) return undefined;

  progress('estimate', 0);
  const { conditionOf, improve } = isReal ? realAccuracy : complexAccuracy, rcond = conditionOf(n, oneNorm(scaled), scaledInverse);

  // A⁻¹ = C·(R·A·C)⁻¹·R. Refining with the unscaled A gives a far tighter FERR than unscaling a bound would.
  progress('solve', 0);
  const weighed = (factors: Float64Array, x: Float64Array): Float64Array => x.map((value, k) => value * factors[Math.floor(k / width) % n]);
  const inverse: Inverse = (b, count, adjoint) => {
    const [before, after] = (trans === 'N') !== adjoint ? [r, c] : [c, r];
    return equed === 'N' ? scaledInverse(b, count, adjoint) : weighed(after, scaledInverse(weighed(before, b), count, adjoint));
  };
  const x = inverse(B.values, B.columns, false), ferr = new Float64Array(B.columns), berr = new Float64Array(B.columns);
  const info = solvedInfo(n, rcond, EPS), stable = improve(applyOp(trans, A), inverse, B, x, { ferr, berr });
  return stable || info > 0 ? driverSolution(solver, problem, info, rcond, equed, x, ferr, berr) : undefined;
}

/** The factors of a side that is not worth scaling are ones. */
function equilibration(A: Sparse): { equed: string; r: Float64Array; c: Float64Array; amax: number } {
  const r = new Float64Array(A.rows), c = new Float64Array(A.columns), rowcnd = ref(0), colcnd = ref(0), amax = ref(0);
  const zeroLine = (A.field === 'real' ? realScaling : complexScaling)({ pattern: A, values: A.values }, r, c, rowcnd, colcnd, amax);
  const equed = zeroLine ? 'N' : chooseScaling(rowcnd.value, colcnd.value, amax.value);
  return { equed, r: scalesRows(equed) ? r : r.fill(1), c: scalesColumns(equed) ? c : c.fill(1), amax: amax.value };
}

/** diag(r)·A·diag(c) */
function scaledBy(r: Float64Array, A: Sparse, c: Float64Array): Sparse {
  const { columns, colptr, rowind } = A, values = A.values.slice(), width = widthOf(A.field);
  for (let j = 0; j < columns; j++) {
    for (let at = colptr[j] * width; at < colptr[j + 1] * width; at++) values[at] = values[at] * r[rowind[Math.floor(at / width)]] * c[j];
  }
  return withValues(A, values);
}
