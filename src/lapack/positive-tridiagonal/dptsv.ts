import { check } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { factor, substitute } from './d-ldl.js';

/**
 * Solves A·X = B by the factorization A = L·D·Lᵀ. A is a symmetric positive definite tridiagonal matrix. {@link dptsvx}
 * also says how far to trust X.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in, out) Extent `n`, real. On entry, the diagonal of A; on exit, that of D.
 * @param e - (in, out) Extent `n-1`. On entry, the subdiagonal of A; on exit, that of L.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `nrhs` (2) or `ldb` (6).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there, and there is no solution.
 * @category Positive definite tridiagonal
 */
export function dptsv(
  n: number, nrhs: number, d: Float64Array, e: Float64Array, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dptsv').size('n', n).size('nrhs', nrhs)
    .reals('d', d, n, 'out').vector('e', e, n - 1, 'out').matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  const failed = factor(n, d, e);
  for (let j = 0; j < nrhs && failed === 0; j++) substitute(LOWER, n, d, e, b, j * ldb);
  return report(info, failed);
}
