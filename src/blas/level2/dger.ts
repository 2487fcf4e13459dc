// @twins s
import { usedIf } from '../../core/check/argument-check.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { UNCONJUGATED } from '../../core/flags.js';
import { ger } from '../kernels/d-ger.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Adds a matrix of rank one: A := alpha·x·yᵀ + A.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param alpha - (in) The factor. If it is zero, no array is referenced.
 * @param x - (in) Extent `1 + (m-1)·|incx|`. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param y - (in) Extent `1 + (n-1)·|incy|`. The vector y.
 * @param incy - (in) The step between elements of y; not 0. If negative, the vector runs backwards.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, the sum.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @category BLAS level 2
 */
export function dger(
  m: number, n: number, alpha: Scalar, x: Float64Array, incx: number, y: Float64Array, incy: number,
  a: Float64Array, lda: number,
): void {
  const adds = m > 0 && n > 0 && isNonzero(alpha);
  if (check('dger').size('m', m).size('n', n).scalar('alpha', alpha).strided('x', x, m, incx, usedIf(adds))
    .strided('y', y, n, incy, usedIf(adds)).matrix('a', a, m, n, lda, usedIf(adds, 'out')).rejected() || !adds) return;

  ger(m, n, alpha, x, startOf(m, incx), incx, y, startOf(n, incy), incy, a, 0, lda, UNCONJUGATED);
}
