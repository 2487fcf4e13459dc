// @complex trans: (in) `'N'`: op(A) = A. `'T'`: op(A) = Aᵀ. The same holds for B.
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, COMPLEX, isNonzero, type Scalar, type SymmetricTrans } from '../../core/d-precision.js';
import { letter, SYMMETRIC, type Uplo } from '../../core/flags.js';
import { scaleTriangle } from '../kernels/d-half-block.js';
import { syr2k } from '../kernels/d-syrk.js';

/**
 * Adds a matrix of rank 2k to a symmetric matrix: C := alpha·op(A)·op(B)ᵀ + alpha·op(B)·op(A)ᵀ + beta·C.
 *
 * @param uplo - (in) `'U'`: the upper triangle of C is stored. `'L'`: the lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ. The same holds for B.
 * @param n - (in) The order of C, and the rows of op(A) and op(B); n ≥ 0.
 * @param k - (in) The columns of op(A) and op(B); k ≥ 0.
 * @param alpha - (in) The factor of the products. If it is zero, `a` and `b` are not referenced.
 * @param a - (in) Extent `lda × k` if `trans` is `'N'`, else `lda × n`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; at least 1, and at least the rows of A.
 * @param b - (in) Extent `ldb × k` if `trans` is `'N'`, else `ldb × n`. The matrix B.
 * @param ldb - (in) The leading dimension of `b`; at least 1, and at least the rows of B.
 * @param beta - (in) The factor of C. If it is zero, `c` is not read.
 * @param c - (in, out) Extent `ldc × n`. On entry, the triangle of C; on exit, that of the result. The other triangle
 *   is left alone.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, n).
 * @category BLAS level 3
 */
export function dsyr2k(
  uplo: Uplo, trans: SymmetricTrans, n: number, k: number, alpha: Scalar, a: Float64Array, lda: number, b: Float64Array,
  ldb: number, beta: Scalar, c: Float64Array, ldc: number,
): void {
  const upper = letter(uplo) === 'U', transposed = letter(trans) !== 'N', rows = transposed ? k : n;
  const columns = transposed ? n : k;
  const multiplies = k > 0 && isNonzero(alpha);
  if (check('dsyr2k').flag('uplo', uplo, 'UL').flag('trans', trans, COMPLEX ? 'NT' : 'NTC').size('n', n).size('k', k)
    .scalar('alpha', alpha).matrix('a', a, rows, columns, lda, usedIf(multiplies))
    .matrix('b', b, rows, columns, ldb, usedIf(multiplies))
    .scalar('beta', beta).matrix('c', c, n, n, ldc, 'out', inTriangle(uplo)).rejected()) return;

  scaleTriangle(upper, SYMMETRIC, n, beta, c, ldc);
  if (multiplies) syr2k(upper, transposed, SYMMETRIC, n, k, alpha, a, 0, lda, b, 0, ldb, c, 0, ldc);
}
