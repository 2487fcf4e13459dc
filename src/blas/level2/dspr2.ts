// @twins s
import { usedIf } from '../../core/check/argument-check.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { packedSymmetric } from '../kernels/d-storage.js';
import { syr2 } from '../kernels/d-syr.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Adds a matrix of rank two to a symmetric matrix in packed storage: A := alpha·x·yᵀ + alpha·y·xᵀ + A.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor. If it is zero, no array is referenced.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param y - (in) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit,
 *   those of the sum.
 * @category BLAS level 2
 */
export function dspr2(
  uplo: Uplo, n: number, alpha: Scalar, x: Float64Array, incx: number, y: Float64Array, incy: number, ap: Float64Array,
): void {
  const adds = n > 0 && isNonzero(alpha);
  if (check('dspr2').flag('uplo', uplo, 'UL').size('n', n).scalar('alpha', alpha)
    .strided('x', x, n, incx, usedIf(adds)).strided('y', y, n, incy, usedIf(adds))
    .packed('ap', ap, n, usedIf(adds, 'out')).rejected() || !adds) return;

  syr2(alpha, x, startOf(n, incx), incx, y, startOf(n, incy), incy, packedSymmetric(uplo, SYMMETRIC, n, ap));
}
