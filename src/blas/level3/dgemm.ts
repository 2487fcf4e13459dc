import { usedIf } from '../../core/check/argument-check.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { letter, type Trans } from '../../core/flags.js';
import { gemm } from '../kernels/d-gemm.js';
import { scaleOutputBlock } from './d-scale-output.js';

/**
 * Multiplies two matrices: C := alpha·op(A)·op(B) + beta·C.
 *
 * @param transa - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param transb - (in) The same for op(B).
 * @param m - (in) The rows of op(A) and of C; m ≥ 0.
 * @param n - (in) The columns of op(B) and of C; n ≥ 0.
 * @param k - (in) The columns of op(A), and the rows of op(B); k ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` and `b` are not referenced.
 * @param a - (in) Extent `lda × k` if `transa` is `'N'`, else `lda × m`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; at least 1, and at least the rows of A.
 * @param b - (in) Extent `ldb × n` if `transb` is `'N'`, else `ldb × k`. The matrix B.
 * @param ldb - (in) The leading dimension of `b`; at least 1, and at least the rows of B.
 * @param beta - (in) The factor of C. If it is zero, `c` is not read.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the result.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @category BLAS level 3
 */
export function dgemm(
  transa: Trans, transb: Trans, m: number, n: number, k: number, alpha: Scalar,
  a: Float64Array, lda: number, b: Float64Array, ldb: number, beta: Scalar, c: Float64Array, ldc: number,
): void {
  const opA = letter(transa), opB = letter(transb), empty = m === 0 || n === 0;
  const multiplies = !empty && isNonzero(alpha);
  if (check('dgemm').flag('transa', transa, 'NTC').flag('transb', transb, 'NTC').size('m', m).size('n', n).size('k', k)
    .scalar('alpha', alpha).matrix('a', a, opA === 'N' ? m : k, opA === 'N' ? k : m, lda, usedIf(multiplies))
    .matrix('b', b, opB === 'N' ? k : n, opB === 'N' ? n : k, ldb, usedIf(multiplies))
    .scalar('beta', beta).matrix('c', c, m, n, ldc, 'out').rejected() || empty) return;

  scaleOutputBlock(m, n, beta, c, ldc);
  if (multiplies) gemm(opA, opB, m, n, k, alpha, a, 0, lda, b, 0, ldb, c, 0, ldc);
}
