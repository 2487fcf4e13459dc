import { divideBy, iamax, scalReal } from '../../../blas/kernels/d-vector.js';
import { abs1, fromReal, get, ROOT_MAX, ROOT_MIN, round, SAFE_MIN } from '../../../core/d-precision.js';
import { estimateNorm } from './d-norm-estimator.js';
import type { Workspace } from './d-workspace.js';

/** Sets x := s·A⁻¹·x, or s·A⁻ᴴ·x if `adjoint`, and returns s: 1, unless that would overflow. */
export type ScaledSolve = (x: Float64Array, adjoint: boolean) => number;

/** Near the ends of the exponent range ‖A⁻¹‖ may not be a number, though the condition is. But ‖unit·A⁻¹‖ is one. */
export function unitFor(anorm: number): number {
  return anorm > ROOT_MAX ? ROOT_MAX : anorm < ROOT_MIN ? ROOT_MIN : 1;
}

/** Estimates 1 / (‖A‖·‖A⁻¹‖), in the 1-norm or the ∞-norm, for n ≥ 1. The heart of every `con` routine. */
export function reciprocalCondition(
  oneNorm: boolean, n: number, anorm: number, { x, signs }: Pick<Workspace, 'x' | 'signs'>, solve: ScaledSolve,
): number {
  if (anorm === 0 || anorm === Infinity) return 0;
  const unit = unitFor(anorm);
  const inverseNorm = estimateNorm(n, x, signs, (adjoint) => {
    if (unit !== 1) scalReal(n, unit, x, 0, 1);
    const scale = solve(x, adjoint === oneNorm); // ‖A⁻¹‖∞ = ‖A⁻ᴴ‖₁
    if (scale === 1) return true;
    if (scale === 0 || scale < abs1(get(x, iamax(n, x, 0, 1))) * SAFE_MIN) return false;
    divideBy(n, fromReal(scale), x, 0, 1);
    return true;
  });
  return inverseNorm === 0 ? 0 : round(1 / round(inverseNorm * (anorm / unit)));
}
