import type { Complex } from '../../core/complex.js';
import type { Uplo } from '../../core/flags.js';
import { multiplySymmetric } from './derived/z-symmetric-vector.js';

/**
 * Multiplies a vector by a Hermitian matrix: y := alpha·A·x + beta·y.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` and `x` are not referenced.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle, and the imaginary parts of the diagonal, are
 *   ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param beta - (in) The factor of y. If it is zero, `y` is not read.
 * @param y - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, the result.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function zhemv(
  uplo: Uplo, n: number, alpha: Complex, a: Float64Array, lda: number, x: Float64Array, incx: number, beta: Complex, y: Float64Array, incy: number,
): void {
  multiplySymmetric('zhemv', true, false, uplo, n, n, alpha, a, lda, x, incx, beta, y, incy);
}
