// The bodies of gtcon and gtrfs, for n ≥ 1.
import type { Op } from '../../core/flags.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import { type FactoredSystem, MAX_CORRECTIONS } from '../shared/estimates/d-refine.js';
import type { Workspace } from '../shared/estimates/d-workspace.js';
import { subtractProduct } from './d-product.js';
import type { QuickSolver } from './d-quick-solver.js';

export function tridiagonalCondition(oneNorm: boolean, solver: QuickSolver, anorm: number, space: Workspace): number {
  if (solver.isSingular) return 0;
  return reciprocalCondition(oneNorm, solver.factors.n, anorm, space, (x, adjoint) => {
    solver.solve(adjoint ? 'C' : 'N', x);
    return 1;
  });
}

/** op(A)·x = b, for refinement. */
export function tridiagonalSystem(
  op: Op, dl: Float64Array, d: Float64Array, du: Float64Array, solver: QuickSolver,
): FactoredSystem {
  const { n } = solver.factors;
  return {
    n, op, terms: 4, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (x, r, size) => subtractProduct(op, n, 1, dl, d, du, x, r, size),
    solve: (how, x) => solver.solve(how, x),
  };
}
