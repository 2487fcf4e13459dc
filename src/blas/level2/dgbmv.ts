import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { letter, type Trans } from '../../core/flags.js';
import { bandMatrix } from '../kernels/d-band.js';
import { gbmv } from '../kernels/d-gbmv.js';
import { scaleOutput, startOf } from '../kernels/d-vector.js';

/**
 * Multiplies a vector by a band matrix: y := alpha·op(A)·x + beta·y. If A is empty, y is left as it is.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` and `x` are not referenced.
 * @param a - (in) Extent `lda × n`. The band of A: counting from 1, A(i,j) is in row ku + 1 + i − j of column j.
 * @param lda - (in) The leading dimension of `a`; lda ≥ kl + ku + 1.
 * @param x - (in) Extent `1 + (k-1)·|incx|`, where op(A) has k columns. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param beta - (in) The factor of y. If it is zero, `y` is not read.
 * @param y - (in, out) Extent `1 + (k-1)·|incy|`, where op(A) has k rows. On entry, y; on exit, the result.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function dgbmv(
  trans: Trans, m: number, n: number, kl: number, ku: number, alpha: Scalar, a: Float64Array, lda: number,
  x: Float64Array, incx: number, beta: Scalar, y: Float64Array, incy: number,
): void {
  const op = letter(trans), rows = op === 'N' ? m : n, columns = op === 'N' ? n : m, empty = m === 0 || n === 0;
  const multiplies = !empty && isNonzero(alpha);
  if (check('dgbmv').flag('trans', trans, 'NTC').size('m', m).size('n', n).size('kl', kl).size('ku', ku)
    .scalar('alpha', alpha).matrix('a', a, kl + ku + 1, n, lda, usedIf(multiplies), inBand(m, kl, ku))
    .strided('x', x, columns, incx, usedIf(multiplies)).scalar('beta', beta)
    .strided('y', y, rows, incy, usedIf(!empty, 'out')).rejected() || empty) return;

  const iy = startOf(rows, incy);
  scaleOutput(rows, beta, y, iy, incy);
  if (multiplies) gbmv(op, alpha, bandMatrix(m, n, kl, ku, a, lda), x, startOf(columns, incx), incx, y, iy, incy);
}
