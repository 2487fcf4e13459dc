import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Trans, type Uplo } from '../../core/flags.js';
import { fullTriangle } from '../kernels/d-storage.js';
import { multiplyTriangle } from '../kernels/d-trmv.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Multiplies a vector by a triangular matrix: x := op(A)·x.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param x - (in, out) Extent `1 + (n-1)·|incx|`. On entry, x; on exit, the product.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function dtrmv(
  uplo: Uplo, trans: Trans, diag: Diag, n: number, a: Float64Array, lda: number, x: Float64Array, incx: number,
): void {
  if (check('dtrmv').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU').size('n', n)
    .matrix('a', a, n, n, lda, 'in', inTriangle(uplo, diag)).strided('x', x, n, incx, 'out').rejected() || n === 0) return;

  multiplyTriangle(fullTriangle(uplo, diag, n, a, lda), letter(trans), x, startOf(n, incx), incx);
}
