// @hermitian
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { invertIndefinite } from '../symmetric/d-factors.js';
import { packed } from '../symmetric/d-lower-form.js';
import { pivotFault } from '../symmetric/pivots.js';

/**
 * Inverts a symmetric matrix in packed storage, from the factors of {@link dsptrf}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the factors; on exit, the same triangle of A⁻¹, if INFO = 0.
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsptrf}.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1) or `n` (2).
 * - `i` in 1…n: D(i,i) is exactly zero, so A has no inverse; `ap` is unchanged.
 * @category Symmetric packed
 */
export function dsptri(
  uplo: Uplo, n: number, ap: Float64Array, ipiv: Int32Array, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dsptri').flag('uplo', uplo, 'UL').size('n', n)
    .packed('ap', ap, n, 'out')
    .integers('ipiv', ipiv, n).withoutFault(pivotFault(uplo, n, ipiv)).vector('work', work, n, 'out').info(info);
  return illegal || report(info, invertIndefinite(packed(SYMMETRIC, uplo, n, ap), ipiv, blockSize('SYTRF')));
}
