import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { type Flag, HERMITIAN, letter, type Uplo } from '../../core/flags.js';
import { check, fromReal } from '../../core/z-precision.js';
import { scaleTriangle } from '../kernels/derived/z-half-block.js';
import { syrk } from '../kernels/derived/z-syrk.js';

/**
 * Adds a matrix of rank k to a Hermitian matrix: C := alpha·op(A)·op(A)ᴴ + beta·C.
 *
 * @param uplo - (in) `'U'`: the upper triangle of C is stored. `'L'`: the lower.
 * @param trans - (in) `'N'`: op(A) = A. `'C'`: op(A) = Aᴴ.
 * @param n - (in) The order of C, and the rows of op(A); n ≥ 0.
 * @param k - (in) The columns of op(A); k ≥ 0.
 * @param alpha - (in) The factor of the product, which is real. If it is zero, `a` is not referenced.
 * @param a - (in) Extent `lda × k` if `trans` is `'N'`, else `lda × n`, complex, interleaved. The matrix A.
 * @param lda - (in) The leading dimension of `a`; at least 1, and at least the rows of A.
 * @param beta - (in) The factor of C, which is real. If it is zero, `c` is not read.
 * @param c - (in, out) Extent `ldc × n`, complex, interleaved. On entry, the triangle of C; on exit, that of the
 *   result, whose diagonal is real unless the call had nothing to do. The other triangle is left alone.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, n).
 * @category BLAS level 3
 */
export function zherk(
  uplo: Uplo, trans: Flag<'N' | 'C'>, n: number, k: number, alpha: number, a: Float64Array, lda: number, beta: number,
  c: Float64Array, ldc: number,
): void {
  const upper = letter(uplo) === 'U', transposed = letter(trans) !== 'N', rows = transposed ? k : n;
  const columns = transposed ? n : k;
  const multiplies = k > 0 && alpha !== 0;
  if (check('zherk').flag('uplo', uplo, 'UL').flag('trans', trans, 'NC').size('n', n).size('k', k)
    .real('alpha', alpha).matrix('a', a, rows, columns, lda, usedIf(multiplies))
    .real('beta', beta).matrix('c', c, n, n, ldc, 'out', inTriangle(uplo)).rejected()) return;

  scaleTriangle(upper, HERMITIAN, n, fromReal(beta), c, ldc);
  if (multiplies) syrk(upper, transposed, HERMITIAN, n, k, fromReal(alpha), a, 0, lda, c, 0, ldc);
}
