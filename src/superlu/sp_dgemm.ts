import { scaleBlock } from '../blas/kernels/d-block.js';
import { check, isZero, type Scalar } from '../core/d-precision.js';
import { letter, type Trans } from '../core/flags.js';
import type { SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkSparse } from './support/d-arguments.js';
import { addProduct } from './support/d-product.js';

/**
 * Multiplies a sparse and a dense matrix: C := alpha·op(A)·op(B) + beta·C.
 *
 * @param transa - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param transb - (in) The same for B.
 * @param m - (in) The rows of op(A) and of C.
 * @param n - (in) The columns of op(B) and of C.
 * @param k - (in) The columns of op(A), and the rows of op(B).
 * @param alpha - (in) The factor of the product.
 * @param A - (in) The matrix, in `SLU_NC` or `SLU_NR`.
 * @param b - (in) Extent `ldb × n`, or `ldb × k` if B is transposed. The matrix B.
 * @param ldb - (in) The leading dimension of `b`; at least its rows.
 * @param beta - (in) The factor of C. If it is 0, C need not be set on entry.
 * @param c - (in, out) Extent `ldc × n`. The matrix C.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ m.
 * @returns 0.
 * @category SuperLU
 */
export function sp_dgemm(
  transa: Trans, transb: Trans, m: number, n: number, k: number, alpha: Scalar, A: SuperMatrix, b: Float64Array, ldb: number,
  beta: Scalar, c: Float64Array, ldc: number,
): number {
  requireStructs('sp_dgemm', 'SuperMatrix', 'A', A);
  const opA = letter(transa), opB = letter(transb), plainB = opB === 'N';
  const checker = check('sp_dgemm').flag('transa', transa, 'NTC').flag('transb', transb, 'NTC')
    .size('m', m).legalIf(m === (opA === 'N' ? A.nrow : A.ncol), 'must be the number of rows of op(A)').size('n', n)
    .size('k', k).legalIf(k === (opA === 'N' ? A.ncol : A.nrow), 'must be the number of columns of op(A)').scalar('alpha', alpha);
  checkSparse(checker, 7, 'A', A, true);
  if (checker.at(8).block('b', b, plainB ? k : n, plainB ? n : k, ldb).scalar('beta', beta).block('c', c, m, n, ldc, 'out').rejected()) return 0;

  scaleBlock(m, n, beta, c, 0, ldc);
  if (isZero(alpha) || m === 0 || k === 0) return 0;
  for (let j = 0; j < n; j++) addProduct(opA, alpha, A, b, plainB ? j * ldb : j, plainB ? 1 : ldb, opB === 'C', c, j * ldc, 1);
  return 0;
}
