// What the routines for a positive definite matrix share in all storages, given its Cholesky factor.
import { offsetOf } from '../../blas/kernels/d-band.js';
import type { Symmetric, Triangle } from '../../blas/kernels/d-storage.js';
import { solveTwice } from '../../blas/kernels/d-two-solves.js';
import { ONE_NORM } from '../../core/flags.js';
import { ref } from '../../core/ref.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import { MAX_CORRECTIONS, refine } from '../shared/estimates/d-refine.js';
import { besideFactors } from '../shared/estimates/d-resident-space.js';
import { subtractSymmetricProduct } from '../shared/estimates/d-residual.js';
import type { Workspace } from '../shared/estimates/d-workspace.js';
import { type ExpertCall, solveExpertly, type StorageSteps } from '../shared/expert/d-expert-driver.js';
import { symmetricNorm } from '../shared/norms/d-symmetric-norm.js';
import { applyDiagonalScaling, chooseDiagonalScaling, findDiagonalScaling } from '../shared/scaling/d-diagonal-scaling.js';
import { solveTwiceScaled } from '../triangular/d-scaled-solve.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';

/** x := (Uᴴ·U)⁻¹·x, or (L·Lᴴ)⁻¹·x */
export function solveWithFactor(factor: Triangle, x: Float64Array, ix = 0): void {
  solveTwice(factor, factor.upper ? 'C' : 'N', factor, factor.upper ? 'N' : 'C', x, ix);
}

/** The reciprocal condition number, for n ≥ 1. Needs n reals in `space`. */
export function definiteCondition(factor: Triangle, anorm: number, space: Workspace): number {
  const { matrix: { n, array }, upper } = factor, isSingular = firstZeroPivot(factor) > 0;
  return besideFactors(array, n, space, (own) => reciprocalCondition(ONE_NORM, n, anorm, own,
    (x) => solveTwiceScaled(factor, upper ? 'C' : 'N', factor, upper ? 'N' : 'C', isSingular, x, own)));
}

/** The body of porfs. Refinement asks only for solves with A and Aᴴ, which are the same matrix. */
export function refineWithFactor(
  A: Symmetric, factor: Triangle, nrhs: number, b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  ferr: Float64Array, berr: Float64Array, space: Workspace,
): void {
  const { n, below, above } = A.matrix;
  besideFactors(factor.matrix.array, n, space, (own) => refine({
    n, op: 'N', terms: Math.min(2 * (below + above) + 1, n) + 1, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (solution, r, size) => subtractSymmetricProduct(A, solution, r, size),
    solve: (_, r) => solveWithFactor(factor, r),
  }, nrhs, b, ldb, x, ldx, ferr, berr, own));
}

/** The body of posvx and pbsvx. Needs n `reals`. Returns INFO. */
export function solveDefinite(
  call: ExpertCall, A: Symmetric, s: Float64Array, reals: Float64Array, storage: StorageSteps,
): number {
  const { matrix } = A, { n } = matrix;
  return solveExpertly(call, {
    equilibrate() {
      const scond = ref(0), amax = ref(0);
      if (findDiagonalScaling(n, matrix.array, (j) => offsetOf(matrix, j, j), s, scond, amax) > 0) return 'N';
      const choice = chooseDiagonalScaling(n, scond.value, amax.value);
      if (choice === 'Y') applyDiagonalScaling(A, s);
      return choice;
    },
    scalings: (equed) => (equed === 'Y' ? [s, s] : [undefined, undefined]),
    norm: () => symmetricNorm('1', A, reals),
  }, storage);
}
