import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { factorPacked } from './d-packed-cholesky.js';

/**
 * Solves A·X = B by Cholesky factorization, for a symmetric positive definite A in packed storage. {@link dppsvx} also
 * says how far to trust X.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit, the
 *   factor U or L.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3) or `ldb` (6).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there, and there is no solution.
 * @category Positive definite packed
 */
export function dppsv(
  uplo: Uplo, n: number, nrhs: number, ap: Float64Array, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dppsv').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n, 'out').matrix('b', b, n, nrhs, ldb, 'out').info(info);
  return illegal || report(info, factorPacked(packedTriangle(uplo, 'N', n, ap), nrhs, b, ldb));
}
