import type { Scalar } from '../../core/d-precision.js';
import { type Side, SYMMETRIC, type Uplo } from '../../core/flags.js';
import { applySymmetric } from './d-apply-symmetric.js';

/**
 * Multiplies a matrix by a symmetric one: C := alpha·A·B + beta·C, or C := alpha·B·A + beta·C.
 *
 * @param side - (in) `'L'`: A stands on the left, and has order k = m. `'R'`: on the right, with k = n.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param m - (in) The rows of B and C; m ≥ 0.
 * @param n - (in) The columns of B and C; n ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` and `b` are not referenced.
 * @param a - (in) Extent `lda × k`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, k).
 * @param b - (in) Extent `ldb × n`. The matrix B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m).
 * @param beta - (in) The factor of C. If it is zero, `c` is not read.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the result.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @category BLAS level 3
 */
export function dsymm(
  side: Side, uplo: Uplo, m: number, n: number, alpha: Scalar, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, beta: Scalar, c: Float64Array, ldc: number,
): void {
  applySymmetric('dsymm', SYMMETRIC, side, uplo, m, n, alpha, a, lda, b, ldb, beta, c, ldc);
}
