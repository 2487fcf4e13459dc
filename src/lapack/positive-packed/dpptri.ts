import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { dpotri } from '../positive-definite/dpotri.js';
import { onUnpacked } from '../shared/packed/d-unpacked.js';

/**
 * Inverts a positive definite matrix in packed storage, from the factor of {@link dpptrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the factor; on exit, the same triangle of A⁻¹.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1) or `n` (2).
 * - `i` in 1…n: entry (i,i) of the factor is exactly zero, so A has no inverse; `ap` is unchanged.
 * @category Positive definite packed
 */
export function dpptri(uplo: Uplo, n: number, ap: Float64Array, info?: Ref<number>): number {
  return check('dpptri').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, 'out').info(info)
    || report(info, onUnpacked('inout', packedTriangle(uplo, 'N', n, ap), (a, lda) => dpotri(uplo, n, a, lda)));
}
