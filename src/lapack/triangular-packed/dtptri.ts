import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Diag, Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { onUnpacked } from '../shared/packed/d-unpacked.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';
import { invertTriangle } from '../triangular/dtrtri.js';

/**
 * Inverts a triangular matrix in packed storage.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is neither read nor written. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit,
 *   those of A⁻¹, if INFO = 0.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `diag` (2) or `n` (3).
 * - `i` in 1…n: A(i,i) is exactly zero, so A has no inverse; `ap` is unchanged.
 * @category Triangular packed
 */
export function dtptri(uplo: Uplo, diag: Diag, n: number, ap: Float64Array, info?: Ref<number>): number {
  const illegal = check('dtptri').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').size('n', n)
    .packed('ap', ap, n, 'out').info(info);
  if (illegal || n === 0) return illegal;

  const T = packedTriangle(uplo, diag, n, ap), zeroPivot = firstZeroPivot(T);
  if (zeroPivot === 0) onUnpacked('inout', T, (a, lda) => invertTriangle(T.upper, T.unit, n, a, lda));
  return report(info, zeroPivot);
}
