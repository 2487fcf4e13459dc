import type { Uplo } from '../../core/flags.js';
import { addOuterProduct } from './derived/z-symmetric-vector.js';

/**
 * Adds a matrix of rank one to a Hermitian matrix: A := alpha·x·xᴴ + A.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor, which is real. If it is zero, no array is referenced.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, that of the sum, with a real diagonal. The
 *   other triangle is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @category BLAS level 2
 */
export function zher(uplo: Uplo, n: number, alpha: number, x: Float64Array, incx: number, a: Float64Array, lda: number): void {
  addOuterProduct('zher', true, uplo, n, alpha, x, incx, a, lda);
}
