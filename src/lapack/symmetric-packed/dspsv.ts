// @hermitian
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { factorIndefinite } from '../symmetric/d-bunch-kaufman.js';
import { packed } from '../symmetric/d-lower-form.js';

/**
 * Solves A·X = B for a symmetric A in packed storage, which may be indefinite, by the factorization of {@link dsptrf}.
 * {@link dspsvx} also says how far to trust X.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit, D
 *   and the multipliers of U or L.
 * @param ipiv - (out) Extent `n`. The exchanges and the blocks of D, as from {@link dsptrf}.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3) or `ldb` (7).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but there is no solution.
 * @category Symmetric packed
 */
export function dspsv(
  uplo: Uplo, n: number, nrhs: number, ap: Float64Array, ipiv: Int32Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const illegal = check('dspsv').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n, 'out').integers('ipiv', ipiv, n, 'out')
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal) return illegal;

  const A = packed(SYMMETRIC, uplo, n, ap);
  return report(info, factorIndefinite(A, ipiv, blockSize('SYTRF'), nrhs, b, ldb));
}
