import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { solvePacked } from './d-packed-cholesky.js';

/**
 * Solves A·X = B for a positive definite A in packed storage, from the factor of {@link dpptrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The factor.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3) or `ldb` (6).
 * @category Positive definite packed
 */
export function dpptrs(
  uplo: Uplo, n: number, nrhs: number, ap: Float64Array, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dpptrs').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n, usedIf(nrhs > 0)).matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (!illegal) solvePacked(packedTriangle(uplo, 'N', n, ap), nrhs, b, ldb);
  return illegal;
}
