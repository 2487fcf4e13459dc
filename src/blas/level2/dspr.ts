import { usedIf } from '../../core/check/argument-check.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { packedSymmetric } from '../kernels/d-storage.js';
import { syr } from '../kernels/d-syr.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Adds a matrix of rank one to a symmetric matrix in packed storage: A := alpha·x·xᵀ + A.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor. If it is zero, no array is referenced.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit,
 *   those of the sum.
 * @category BLAS level 2
 */
export function dspr(uplo: Uplo, n: number, alpha: Scalar, x: Float64Array, incx: number, ap: Float64Array): void {
  const adds = n > 0 && isNonzero(alpha);
  if (check('dspr').flag('uplo', uplo, 'UL').size('n', n).scalar('alpha', alpha)
    .strided('x', x, n, incx, usedIf(adds))
    .packed('ap', ap, n, usedIf(adds, 'out')).rejected() || !adds) return;

  syr(alpha, x, startOf(n, incx), incx, packedSymmetric(uplo, SYMMETRIC, n, ap));
}
