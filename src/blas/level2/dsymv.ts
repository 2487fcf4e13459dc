import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { fullSymmetric } from '../kernels/d-storage.js';
import { symv } from '../kernels/d-symv.js';
import { scaleOutput, startOf } from '../kernels/d-vector.js';

/**
 * Multiplies a vector by a symmetric matrix: y := alpha·A·x + beta·y.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `a` and `x` are not referenced.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param beta - (in) The factor of y. If it is zero, `y` is not read.
 * @param y - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, the result.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function dsymv(
  uplo: Uplo, n: number, alpha: Scalar, a: Float64Array, lda: number, x: Float64Array, incx: number, beta: Scalar,
  y: Float64Array, incy: number,
): void {
  const input = usedIf(isNonzero(alpha));
  if (check('dsymv').flag('uplo', uplo, 'UL').size('n', n).scalar('alpha', alpha)
    .matrix('a', a, n, n, lda, input, inTriangle(uplo)).strided('x', x, n, incx, input)
    .scalar('beta', beta).strided('y', y, n, incy, 'out').rejected() || n === 0) return;

  const iy = startOf(n, incy);
  scaleOutput(n, beta, y, iy, incy);
  if (input === 'in') symv(alpha, fullSymmetric(uplo, SYMMETRIC, n, a, lda), x, startOf(n, incx), incx, y, iy, incy);
}
