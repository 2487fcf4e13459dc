// @complex work as rwork: (workspace) Extent `n`, real.
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { conditionOf } from './d-ldl.js';

/**
 * Computes the reciprocal condition number of a positive definite tridiagonal matrix in the 1-norm, from the factors of
 * {@link dpttrf}. For this type of matrix it is exact but for rounding.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param d - (in) Extent `n`, real. The diagonal of D.
 * @param e - (in) Extent `n-1`. The subdiagonal of L, or the superdiagonal of U.
 * @param anorm - (in) The 1-norm of the original A, as {@link dlanst} gives it; anorm ≥ 0.
 * @param rcond - (out) 1 / (‖A‖·‖A⁻¹‖); 0 if an element of `d` is zero or negative, and 1 if n = 0.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1) or `anorm` (4).
 * @category Positive definite tridiagonal
 */
export function dptcon(
  n: number, d: Float64Array, e: Float64Array, anorm: number, rcond: Ref<number>, work: Float64Array,
  info?: Ref<number>,
): number {
  const illegal = check('dptcon').size('n', n).reals('d', d, n).vector('e', e, n - 1)
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).reals('work', work, n, 'out').info(info);
  if (!illegal) rcond.value = round(conditionOf(n, d, e, anorm, work));
  return illegal;
}
