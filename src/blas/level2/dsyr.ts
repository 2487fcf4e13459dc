import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { fullSymmetric } from '../kernels/d-storage.js';
import { syr } from '../kernels/d-syr.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Adds a matrix of rank one to a symmetric matrix: A := alpha·x·xᵀ + A.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor. If it is zero, no array is referenced.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, that of the sum. The other is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @category BLAS level 2
 */
export function dsyr(
  uplo: Uplo, n: number, alpha: Scalar, x: Float64Array, incx: number, a: Float64Array, lda: number,
): void {
  const adds = n > 0 && isNonzero(alpha);
  if (check('dsyr').flag('uplo', uplo, 'UL').size('n', n).scalar('alpha', alpha)
    .strided('x', x, n, incx, usedIf(adds))
    .matrix('a', a, n, n, lda, usedIf(adds, 'out'), inTriangle(uplo)).rejected() || !adds) return;

  syr(alpha, x, startOf(n, incx), incx, fullSymmetric(uplo, SYMMETRIC, n, a, lda));
}
