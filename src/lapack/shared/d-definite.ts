// What the full and the band routines for a positive definite matrix share, given its Cholesky factor.
import { offsetOf } from '../../blas/kernels/d-band.js';
import type { Symmetric, Triangle } from '../../blas/kernels/d-storage.js';
import { solveTriangle } from '../../blas/kernels/d-trsv.js';
import { ONE_NORM } from '../../core/flags.js';
import { ref } from '../../core/ref.js';
import { reciprocalCondition } from './d-condition.js';
import { applyDiagonalScaling, chooseDiagonalScaling, findDiagonalScaling } from './d-diagonal-scaling.js';
import { type ExpertCall, solveExpertly, type StorageSteps } from './d-expert-driver.js';
import { type FactoredSystem, MAX_CORRECTIONS } from './d-refine.js';
import { findColumnNorms, solveScaled } from './d-scaled-solve.js';
import { subtractSymmetricProduct, symmetricNorm } from './d-symmetric.js';
import type { Workspace } from './d-workspace.js';

/** x := (Uᴴ·U)⁻¹·x, or (L·Lᴴ)⁻¹·x */
export function solveWithFactor(factor: Triangle, x: Float64Array, ix = 0): void {
  solveTriangle(factor, factor.upper ? 'C' : 'N', x, ix);
  solveTriangle(factor, factor.upper ? 'N' : 'C', x, ix);
}

/** The reciprocal condition number, for n ≥ 1. Needs n reals in `space`. */
export function definiteCondition(factor: Triangle, anorm: number, space: Workspace): number {
  const { reals: cnorm, spare } = space, { upper } = factor;
  findColumnNorms(factor, cnorm);
  return reciprocalCondition(ONE_NORM, factor.matrix.n, anorm, space,
    (x) => solveScaled(factor, upper ? 'C' : 'N', x, cnorm, spare) * solveScaled(factor, upper ? 'N' : 'C', x, cnorm, spare));
}

/** A·x = b, for refinement, which asks only for solves with A and Aᴴ: the same matrix. */
export function definiteSystem(A: Symmetric, factor: Triangle): FactoredSystem {
  const { n, below, above } = A.matrix;
  return {
    n, op: 'N', terms: Math.min(2 * (A.upper ? above : below) + 1, n) + 1, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (x, r, size) => subtractSymmetricProduct(A, x, r, size),
    solve: (_, x) => solveWithFactor(factor, x),
  };
}

/** The body of posvx and pbsvx. Needs n `reals`. Returns INFO. */
export function solveDefinite(call: ExpertCall, A: Symmetric, s: Float64Array, reals: Float64Array, storage: StorageSteps): number {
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
