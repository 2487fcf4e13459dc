import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { ONE_NORM } from '../../core/flags.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import { MAX_CORRECTIONS, refine } from '../shared/estimates/d-refine.js';
import { subtractSymmetricProduct } from '../shared/estimates/d-residual.js';
import type { Workspace } from '../shared/estimates/d-workspace.js';
import { firstZeroOfD } from './d-factors.js';
import type { LowerForm } from './d-lower-form.js';
import { withSolver } from './d-solve.js';

/** The estimate of sycon. `work` takes 2n elements, and `signs`, which only real data need, n integers. */
export function indefiniteCondition(
  F: LowerForm, ipiv: Int32Array, anorm: number, work: Float64Array, signs?: Int32Array,
): number {
  if (F.n === 0) return 1;
  if (anorm === 0 || firstZeroOfD(F, ipiv) > 0) return 0;
  return withSolver(F, ipiv, (solve) => reciprocalCondition(ONE_NORM, F.n, anorm, { x: work, signs }, (x, adjoint) => {
    solve(adjoint, x);
    return 1;
  }));
}

/** The body of syrfs. Needs n reals in `space`. */
export function refineIndefinite(
  A: Symmetric, F: LowerForm, ipiv: Int32Array, nrhs: number, b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  ferr: Float64Array, berr: Float64Array, space: Workspace,
): void {
  const { n } = F;
  withSolver(F, ipiv, (solve) => refine({
    n, op: 'N', terms: n + 1, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (solution, r, size) => subtractSymmetricProduct(A, solution, r, size),
    solve: (how, r) => solve(how === 'C', r),
  }, nrhs, b, ldb, x, ldx, ferr, berr, space));
}
