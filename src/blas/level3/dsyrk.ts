// @complex trans: (in) `'N'`: op(A) = A. `'T'`: op(A) = Aᵀ.
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, COMPLEX, isNonzero, type Scalar, type SymmetricTrans } from '../../core/d-precision.js';
import { letter, SYMMETRIC, type Uplo } from '../../core/flags.js';
import { scaleTriangle } from '../kernels/d-half-block.js';
import { syrk } from '../kernels/d-syrk.js';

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
  uplo: Uplo, trans: SymmetricTrans, n: number, k: number, alpha: Scalar, a: Float64Array, lda: number, beta: Scalar,
  c: Float64Array, ldc: number,
): void {
  const upper = letter(uplo) === 'U', transposed = letter(trans) !== 'N', rows = transposed ? k : n;
  const columns = transposed ? n : k;
  const multiplies = k > 0 && isNonzero(alpha);
  if (check('dsyrk').flag('uplo', uplo, 'UL').flag('trans', trans, COMPLEX ? 'NT' : 'NTC').size('n', n).size('k', k)
    .scalar('alpha', alpha).matrix('a', a, rows, columns, lda, usedIf(multiplies))
    .scalar('beta', beta).matrix('c', c, n, n, ldc, 'out', inTriangle(uplo)).rejected()) return;

  scaleTriangle(upper, SYMMETRIC, n, beta, c, ldc);
  if (multiplies) syrk(upper, transposed, SYMMETRIC, n, k, alpha, a, 0, lda, c, 0, ldc);
}
