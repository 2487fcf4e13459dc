import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkedPackedCondition } from '../symmetric/z-condition.js';

/**
 * Estimates the reciprocal condition number of a Hermitian matrix in packed storage, in the 1-norm, from the factors of
 * {@link zhptrf}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᴴ. `'L'`: the lower, and A = L·D·Lᴴ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`, complex, interleaved. The factors, from {@link zhptrf}.
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link zhptrf}.
 * @param anorm - (in) The 1-norm of the original A, as {@link zlanhp} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `2n`, complex, interleaved.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `anorm` (5).
 * @category Symmetric packed
 */
export function zhpcon(
  uplo: Uplo, n: number, ap: Float64Array, ipiv: Int32Array, anorm: number, rcond: Ref<number>, work: Float64Array,
  info?: Ref<number>,
): number {
  return checkedPackedCondition('zhpcon', HERMITIAN, uplo, n, ap, ipiv, anorm, rcond, work, info);
}
