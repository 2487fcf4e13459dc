import { asum } from '../blas/kernels/d-vector.js';
import { check } from '../core/d-precision.js';
import { type ConditionNorm, letter } from '../core/flags.js';
import type { Ref } from '../core/ref.js';
import { reciprocalCondition } from '../lapack/shared/estimates/d-condition.js';
import { RCOND } from './constants.js';
import { estimatorSpace } from './solve/d-error-bounds.js';
import { Triangles } from './solve/d-triangles.js';
import { requireStat, secondsSince } from './stat.js';
import type { SuperLUStat_t, SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkFactors } from './support/d-arguments.js';

/**
 * Estimates the reciprocal condition number 1 / (‖A‖·‖A⁻¹‖) of a sparse matrix, from the factors of {@link dgstrf}.
 *
 * @param norm - (in) `'1'` or `'O'`: in the 1-norm. `'I'`: in the ∞-norm.
 * @param L - (in) The factor L.
 * @param U - (in) The factor U.
 * @param anorm - (in) That norm of A, from {@link dlangs}; anorm ≥ 0.
 * @param rcond - (out) The estimate: 0 if U is singular or ‖A⁻¹‖ overflows, and NaN if `anorm` is.
 * @param stat - (in, out) Receives the time and the operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `norm` (1), `L` (2), `U` (3) or `anorm` (4).
 * @category SuperLU
 */
export function dgscon(
  norm: ConditionNorm, L: SuperMatrix, U: SuperMatrix, anorm: number, rcond: Ref<number>, stat: SuperLUStat_t, info?: Ref<number>,
): number {
  requireStructs('dgscon', 'SuperMatrix', 'L U', L, U);
  requireStat('dgscon', stat);
  const c = check('dgscon').flag('norm', norm, '1OI');
  checkFactors(c, 2, L, U, L.ncol);
  const illegal = c.at(4).real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).info(info);
  if (!illegal) rcond.value = estimateCondition(letter(norm) !== 'I', new Triangles(L, U), anorm, stat);
  return illegal;
}

/** The body of the routine above. Permutations change neither norm, so it leaves them out. */
export function estimateCondition(oneNorm: boolean, factors: Triangles, anorm: number, stat: SuperLUStat_t): number {
  const { n } = factors, start = performance.now();
  if (n === 0) return 1;
  if (Number.isNaN(anorm)) return NaN;
  stat.ops[RCOND] = 0;
  const rcond = factors.zeroPivot() ? 0 : reciprocalCondition(oneNorm, n, anorm, estimatorSpace(n), (x, adjoint) => {
    factors.solve(adjoint ? 'C' : 'N', undefined, undefined, 1, x, n);
    stat.ops[RCOND] += factors.operations(false) + factors.operations(true);
    return asum(n, x, 0, 1) < Infinity ? 1 : 0;
  });
  stat.utime[RCOND] = secondsSince(start);
  return rcond;
}
