import { ONE_NORM } from '../../core/flags.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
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
