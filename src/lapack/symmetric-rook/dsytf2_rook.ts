// @hermitian
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { factorIndefinite } from '../symmetric/d-bunch-kaufman.js';
import { stored } from '../symmetric/d-lower-form.js';
import { ROOK } from '../symmetric/pivots.js';

/**
 * Factors a symmetric matrix as {@link dsytrf_rook} does, one pivot at a time.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, D and the multipliers of U or L. The
 *   other triangle is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (out) Extent `n`. The exchanges and the blocks of D, as from {@link dsytrf_rook}.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but a solve with it would divide by that
 *   entry.
 * @category Symmetric rook
 */
export function dsytf2_rook(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dsytf2_rook').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .integers('ipiv', ipiv, n, 'out').info(info);
  return illegal || report(info, factorIndefinite(stored(SYMMETRIC, uplo, n, a, lda, ROOK), ipiv, 1));
}
