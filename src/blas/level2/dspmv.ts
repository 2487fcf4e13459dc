import { usedIf } from '../../core/check/argument-check.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { packedSymmetric } from '../kernels/d-storage.js';
import { symv } from '../kernels/d-symv.js';
import { scaleOutput, startOf } from '../kernels/d-vector.js';

/**
 * Multiplies a vector by a symmetric matrix in packed storage: y := alpha·A·x + beta·y.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor of the product. If it is zero, `ap` and `x` are not referenced.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param beta - (in) The factor of y. If it is zero, `y` is not read.
 * @param y - (in, out) Extent `1 + (n-1)·|incy|`. On entry, y; on exit, the result.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function dspmv(
  uplo: Uplo, n: number, alpha: Scalar, ap: Float64Array, x: Float64Array, incx: number, beta: Scalar, y: Float64Array,
  incy: number,
): void {
  const input = usedIf(isNonzero(alpha));
  if (check('dspmv').flag('uplo', uplo, 'UL').size('n', n).scalar('alpha', alpha)
    .packed('ap', ap, n, input).strided('x', x, n, incx, input)
    .scalar('beta', beta).strided('y', y, n, incy, 'out').rejected() || n === 0) return;

  const iy = startOf(n, incy);
  scaleOutput(n, beta, y, iy, incy);
  if (input === 'in') symv(alpha, packedSymmetric(uplo, SYMMETRIC, n, ap), x, startOf(n, incx), incx, y, iy, incy);
}
