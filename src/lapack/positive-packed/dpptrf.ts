import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { factorPacked } from './d-packed-cholesky.js';

/**
 * Finds the Cholesky factor of a symmetric positive definite matrix in packed storage.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit, the
 *   factor U or L.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1) or `n` (2).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there.
 * @category Positive definite packed
 */
export function dpptrf(uplo: Uplo, n: number, ap: Float64Array, info?: Ref<number>): number {
  return check('dpptrf').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, 'out').info(info)
    || report(info, factorPacked(packedTriangle(uplo, 'N', n, ap)));
}
