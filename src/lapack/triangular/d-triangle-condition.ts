import type { Triangle } from '../../blas/kernels/d-storage.js';
import { type ConditionNorm, letter } from '../../core/flags.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import type { Workspace } from '../shared/estimates/d-workspace.js';
import { bandNorm } from '../shared/norms/d-norm.js';
import { findColumnNorms, solveScaled } from './d-scaled-solve.js';
import { storedPart } from './d-triangle.js';

/** The reciprocal condition number of a triangular matrix of order n ≥ 1. Needs n reals in `space`. */
export function triangleCondition(norm: ConditionNorm, T: Triangle, space: Workspace): number {
  const anorm = bandNorm(norm, storedPart(T), space.reals, T.unit);
  findColumnNorms(T, space.reals);
  return reciprocalCondition(letter(norm) !== 'I', T.matrix.n, anorm, space,
    (x, adjoint) => solveScaled(T, adjoint ? 'C' : 'N', x, space.reals, space.spare));
}
