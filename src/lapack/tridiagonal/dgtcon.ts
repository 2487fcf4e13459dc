import { check } from '../../core/d-precision.js';
import { type ConditionNorm, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { tridiagonalCondition } from './d-estimates.js';
import { QuickSolver } from './d-quick-solver.js';

/**
 * Estimates the reciprocal condition number of a tridiagonal matrix, from the factors of {@link dgttrf}.
 *
 * @param norm - (in) `'1'` or `'O'`: in the 1-norm. `'I'`: in the ∞-norm.
 * @param n - (in) The order of A; n ≥ 0.
 * @param dl - (in) Extent `n-1`. The multipliers that define L.
 * @param d - (in) Extent `n`. The diagonal of U.
 * @param du - (in) Extent `n-1`. The first superdiagonal of U.
 * @param du2 - (in) Extent `n-2`. The second superdiagonal of U.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param anorm - (in) That norm of the original A, as {@link dlangt} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `2n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `norm` (1), `n` (2) or `anorm` (8).
 * @category Tridiagonal
 */
export function dgtcon(
  norm: ConditionNorm, n: number, dl: Float64Array, d: Float64Array, du: Float64Array, du2: Float64Array, ipiv: Int32Array,
  anorm: number, rcond: Ref<number>, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dgtcon').flag('norm', norm, '1OI').size('n', n)
    .vector('dl', dl, n - 1).vector('d', d, n).vector('du', du, n - 1).vector('du2', du2, n - 2).pivots('ipiv', ipiv, n)
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).estimatorWork(n, 0, work, iwork).info(info);
  if (illegal) return illegal;
  if (n === 0) {
    rcond.value = 1;
    return 0;
  }

  const space = splitWorkspace(n, work, iwork), solver = new QuickSolver({ n, dl, d, du, du2, ipiv }, space.spare);
  rcond.value = tridiagonalCondition(letter(norm) !== 'I', solver, anorm, space);
  return 0;
}
