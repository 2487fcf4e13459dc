import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { BUNCH_KAUFMAN } from './pivots.js';
import { checkedCondition } from './z-condition.js';

/**
 * Estimates the reciprocal condition number of a symmetric matrix in the 1-norm, from the factors of {@link zsytrf}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`, complex, interleaved. The factors, from {@link zsytrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link zsytrf}.
 * @param anorm - (in) The 1-norm of the original A, as {@link zlansy} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `2n`, complex, interleaved.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `anorm` (6).
 * @category Symmetric
 */
export function zsycon(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, anorm: number, rcond: Ref<number>,
  work: Float64Array, info?: Ref<number>,
): number {
  return checkedCondition('zsycon', SYMMETRIC, BUNCH_KAUFMAN, uplo, n, a, lda, ipiv, anorm, rcond, work, info);
}
