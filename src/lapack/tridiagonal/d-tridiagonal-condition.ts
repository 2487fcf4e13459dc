import { reciprocalCondition } from '../shared/d-condition.js';
import type { Workspace } from '../shared/d-workspace.js';
import { QUICK } from './d-elimination.js';
import { firstZero } from './dgttrf.js';
import { substitute } from './dgttrs.js';

/** The estimate of gtcon, for n ≥ 1. */
export function conditionOf(
  oneNorm: boolean, n: number, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array, ipiv: Int32Array,
  anorm: number, space: Workspace,
): number {
  if (firstZero(n, d) > 0) return 0;
  return reciprocalCondition(oneNorm, n, anorm, space, (x, adjoint) => {
    substitute(adjoint ? 'C' : 'N', QUICK, n, dl, d, du, du2, ipiv, x);
    return 1;
  });
}
