import { scaleOutput, startOf } from '../blas/kernels/d-vector.js';
import { check, isZero, type Scalar } from '../core/d-precision.js';
import { letter, type Trans } from '../core/flags.js';
import type { SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkSparse } from './support/d-arguments.js';
import { addProduct } from './support/d-product.js';

/**
 * Multiplies a sparse matrix and a vector: y := alpha·op(A)·x + beta·y.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param alpha - (in) The factor of the product.
 * @param A - (in) The matrix, in `SLU_NC` or `SLU_NR`.
 * @param x - (in) A vector with an element for each column of op(A).
 * @param incx - (in) The increment of `x`; not 0.
 * @param beta - (in) The factor of y. If it is 0, y need not be set on entry.
 * @param y - (in, out) A vector with an element for each row of op(A).
 * @param incy - (in) The increment of `y`; not 0.
 * @returns 0.
 * @category SuperLU
 */
export function sp_dgemv(
  trans: Trans, alpha: Scalar, A: SuperMatrix, x: Float64Array, incx: number, beta: Scalar, y: Float64Array, incy: number,
): number {
  requireStructs('sp_dgemv', 'SuperMatrix', 'A', A);
  const c = check('sp_dgemv').flag('trans', trans, 'NTC').scalar('alpha', alpha), op = letter(trans);
  const rows = op === 'N' ? A.nrow : A.ncol, columns = op === 'N' ? A.ncol : A.nrow;
  checkSparse(c, 3, 'A', A, true);
  if (c.at(4).strided('x', x, columns, incx).scalar('beta', beta).strided('y', y, rows, incy, 'out').rejected()) return 0;

  scaleOutput(rows, beta, y, startOf(rows, incy), incy);
  if (!isZero(alpha) && rows > 0 && columns > 0) addProduct(op, alpha, A, x, startOf(columns, incx), incx, false, y, startOf(rows, incy), incy);
  return 0;
}
