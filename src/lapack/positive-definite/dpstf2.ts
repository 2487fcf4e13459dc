import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkedPivotedCholesky } from './d-pivoted-cholesky.js';

/**
 * Factors a symmetric positive semidefinite matrix as {@link dpstrf} does, one column at a time.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and Pᵀ·A·P = Uᵀ·U. `'L'`: the lower, and Pᵀ·A·P = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A. On exit, the first `rank` rows of U or columns of
 *   L; the rest of the triangle has no meaning. The other triangle is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param piv - (out) Extent `n`. Row and column k of Pᵀ·A·P are row and column piv(k) of A; both count from 1.
 * @param rank - (out) The number of steps taken.
 * @param tol - (in) The work stops at a pivot that is no greater than this; the first need only be positive. If
 *   negative, it is n·ε times the greatest entry on the diagonal, where ε is the unit roundoff.
 * @param work - (workspace) Extent `2n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * - `1`: `rank` < n. Either A has that rank, or it is not positive semidefinite, or it holds a NaN.
 * @category Positive semidefinite
 */
export function dpstf2(
  uplo: Uplo, n: number, a: Float64Array, lda: number, piv: Int32Array, rank: Ref<number>, tol: number,
  work: Float64Array, info?: Ref<number>,
): number {
  return checkedPivotedCholesky('dpstf2', 1, uplo, n, a, lda, piv, rank, tol, work, info);
}
