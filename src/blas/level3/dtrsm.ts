import type { Scalar } from '../../core/d-precision.js';
import type { Diag, Side, Trans, Uplo } from '../../core/flags.js';
import { trsm } from '../kernels/d-trsm.js';
import { applyTriangle } from './d-apply-triangle.js';

/**
 * Solves op(A)·X = alpha·B or X·op(A) = alpha·B for a triangular A. There is no test for singularity or overflow.
 *
 * @param side - (in) `'L'`: op(A) stands on the left, and has order k = m. `'R'`: on the right, with k = n.
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param transa - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param m - (in) The rows of B; m ≥ 0.
 * @param n - (in) The columns of B; n ≥ 0.
 * @param alpha - (in) The factor. If it is zero, `a` is not referenced and `b` is set to zero.
 * @param a - (in) Extent `lda × k`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, k).
 * @param b - (in, out) Extent `ldb × n`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m).
 * @category BLAS level 3
 */
export function dtrsm(
  side: Side, uplo: Uplo, transa: Trans, diag: Diag, m: number, n: number,
  alpha: Scalar, a: Float64Array, lda: number, b: Float64Array, ldb: number,
): void {
  applyTriangle('dtrsm', trsm, side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}
