// @twins s c:chbmv z:zhbmv
import type { Scalar } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import { multiplySymmetric } from './d-symmetric-vector.js';

/**
 * Multiplies a vector by a band matrix that is symmetric if real, and Hermitian if complex: y := alpha·A·x + beta·y.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param k - (in) The diagonals of A beside the main one, in the triangle that is stored; k ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` and `x` are not referenced.
 * @param a - (in) Extent `lda × n`. The band of A: counting from 1, A(i,j) is in column j, in row k + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param lda - (in) The leading dimension of `a`; lda ≥ k + 1.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param beta - (in) The factor of y. If it is zero, `y` is not read.
 * @param y - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, the result.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function dsbmv(
  uplo: Uplo, n: number, k: number, alpha: Scalar, a: Float64Array, lda: number,
  x: Float64Array, incx: number, beta: Scalar, y: Float64Array, incy: number,
): void {
  multiplySymmetric('dsbmv', true, true, uplo, n, k, alpha, a, lda, x, incx, beta, y, incy);
}
