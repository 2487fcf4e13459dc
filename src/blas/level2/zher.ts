import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import { check, fromReal } from '../../core/z-precision.js';
import { fullSymmetric } from '../kernels/derived/z-storage.js';
import { syr } from '../kernels/derived/z-syr.js';
import { startOf } from '../kernels/derived/z-vector.js';

/**
 * Adds a matrix of rank one to a Hermitian matrix: A := alpha·x·xᴴ + A.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param alpha - (in) The factor, which is real. If it is zero, no array is referenced.
 * @param x - (in) Extent `1 + (n-1)·|incx|`, complex, interleaved. The vector x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, the triangle of A; on exit, that of the sum,
 *   with a real diagonal. The other triangle is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @category BLAS level 2
 */
export function zher(
  uplo: Uplo, n: number, alpha: number, x: Float64Array, incx: number, a: Float64Array, lda: number,
): void {
  const adds = n > 0 && alpha !== 0;
  if (check('zher').flag('uplo', uplo, 'UL').size('n', n).real('alpha', alpha)
    .strided('x', x, n, incx, usedIf(adds))
    .matrix('a', a, n, n, lda, usedIf(adds, 'out'), inTriangle(uplo)).rejected() || !adds) return;

  syr(fromReal(alpha), x, startOf(n, incx), incx, fullSymmetric(uplo, HERMITIAN, n, a, lda));
}
