import { scaleBlock } from '../../blas/kernels/d-block.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check, from, fromReal } from '../../core/d-precision.js';
import { letter, type Trans } from '../../core/flags.js';
import { subtractProduct } from './d-product.js';

/**
 * Multiplies by a tridiagonal matrix: B := alpha·op(A)·X + beta·B, where alpha and beta are 0, 1 or -1.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A.
 * @param nrhs - (in) The columns of X and B.
 * @param alpha - (in) 0, 1 or -1. Any other value counts as 0.
 * @param dl - (in) Extent `n-1`. The subdiagonal of A.
 * @param d - (in) Extent `n`. The diagonal of A.
 * @param du - (in) Extent `n-1`. The superdiagonal of A.
 * @param x - (in) Extent `ldx × nrhs`. The matrix X.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ n.
 * @param beta - (in) 0, 1 or -1. Any other value counts as 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, the result.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ n.
 * @category Tridiagonal
 */
export function dlagtm(
  trans: Trans, n: number, nrhs: number, alpha: number, dl: Float64Array, d: Float64Array, du: Float64Array,
  x: Float64Array, ldx: number, beta: number, b: Float64Array, ldb: number,
): void {
  const multiplies = (alpha === 1 || alpha === -1) && nrhs > 0, input = usedIf(multiplies);
  if (check('dlagtm').flag('trans', trans, 'NTC').integer('n', n).integer('nrhs', nrhs).real('alpha', alpha)
    .vector('dl', dl, n - 1, input).vector('d', d, n, input).vector('du', du, n - 1, input).block('x', x, n, nrhs, ldx, input)
    .real('beta', beta).block('b', b, n, nrhs, ldb, 'out').rejected() || n <= 0) return;

  if (beta === 0 || beta === -1) scaleBlock(n, nrhs, fromReal(beta), b, 0, ldb);
  for (let j = 0; j < nrhs && multiplies; j++) {
    subtractProduct(letter(trans), n, -alpha, dl, d, du, from(x, j * ldx), from(b, j * ldb));
  }
}
