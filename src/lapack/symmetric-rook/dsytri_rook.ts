// @hermitian
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { invertIndefinite } from '../symmetric/d-factors.js';
import { stored } from '../symmetric/d-lower-form.js';
import { pivotFault, ROOK } from '../symmetric/pivots.js';

/**
 * Inverts a symmetric matrix, from the factors of {@link dsytrf_rook}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the factors; on exit, the same triangle of A⁻¹, if INFO = 0.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsytrf_rook}.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * - `i` in 1…n: D(i,i) is exactly zero, so A has no inverse; `a` is unchanged.
 * @category Symmetric rook
 */
export function dsytri_rook(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dsytri_rook').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .integers('ipiv', ipiv, n).withoutFault(pivotFault(uplo, n, ipiv, 'in', ROOK)).vector('work', work, n, 'out').info(info);
  return illegal || report(info, invertIndefinite(stored(SYMMETRIC, uplo, n, a, lda, ROOK), ipiv, blockSize('SYTRF')));
}
