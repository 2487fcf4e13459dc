import type { Band } from '../../blas/kernels/d-band.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { blockSize } from '../shared/blocking/tuning.js';
import type { Workspace } from '../shared/estimates/d-workspace.js';
import { type ExpertCall, factorAndSolve } from '../shared/expert/d-expert-driver.js';
import { symmetricNorm } from '../shared/norms/d-symmetric-norm.js';
import { factorIndefinite } from './d-bunch-kaufman.js';
import { indefiniteCondition, refineIndefinite } from './d-estimates.js';
import { LowerForm } from './d-lower-form.js';
import { solveIndefinite } from './d-solve.js';

/** The body of sysvx and spsvx, which leave their factors in F. Needs n reals in `space`. Returns INFO. */
export function solveIndefiniteExpertly(
  call: Omit<ExpertCall, 'equed'>, A: Symmetric, F: LowerForm, factors: Band, ipiv: Int32Array, space: Workspace,
): number {
  const { nrhs, b, ldb, x, ldx, rcond, ferr, berr } = call;
  return factorAndSolve(call, () => symmetricNorm('1', A, space.reals), {
    factor() {
      copyBand(A.matrix, A.matrix, factors);
      return factorIndefinite(F, ipiv, blockSize('SYTRF'));
    },
    estimateCondition(anorm) {
      rcond.value = indefiniteCondition(F, ipiv, anorm, space.x, space.signs);
    },
    solve: () => solveIndefinite(F, ipiv, nrhs, x, ldx),
    refine: () => refineIndefinite(A, F, ipiv, nrhs, b, ldb, x, ldx, ferr, berr, space),
  });
}
