// @complex trans: (in) `'N'`: op(A) = A. `'T'`: op(A) = Aᵀ.
// @complex "{ Trans," as "{ Flag,"
// @complex "trans: Trans" as "trans: Flag<'N' | 'T'>"
import type { Scalar } from '../../core/d-precision.js';
import type { Trans, Uplo } from '../../core/flags.js';
import { rankKUpdate } from './d-rank-k.js';

/**
 * Adds a matrix of rank k to a symmetric matrix: C := alpha·op(A)·op(A)ᵀ + beta·C.
 *
 * @param uplo - (in) `'U'`: the upper triangle of C is stored. `'L'`: the lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of C, and the rows of op(A); n ≥ 0.
 * @param k - (in) The columns of op(A); k ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` is not referenced.
 * @param a - (in) Extent `lda × k` if `trans` is `'N'`, else `lda × n`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; at least 1, and at least the rows of A.
 * @param beta - (in) The factor of C. If it is zero, `c` is not read.
 * @param c - (in, out) Extent `ldc × n`. On entry, the triangle of C; on exit, that of the result. The other is left alone.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, n).
 * @category BLAS level 3
 */
export function dsyrk(
  uplo: Uplo, trans: Trans, n: number, k: number, alpha: Scalar, a: Float64Array, lda: number, beta: Scalar, c: Float64Array, ldc: number,
): void {
  rankKUpdate('dsyrk', false, uplo, trans, n, k, alpha, a, lda, beta, c, ldc);
}
