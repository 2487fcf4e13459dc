import { offsetOf, packedMatrix } from '../../blas/kernels/d-band.js';
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { findDiagonalScaling } from '../shared/scaling/d-diagonal-scaling.js';

/**
 * Finds the scale factors of {@link dpoequ} for a positive definite matrix in packed storage.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another. Only the diagonal is read.
 * @param s - (out) Extent `n`, real. The scale factors, 1 / √A(i,i), if INFO is 0.
 * @param scond - (out) min s / max s, if INFO is 0. From 0.1 up, scaling is not worth while.
 * @param amax - (out) The largest diagonal entry. If it is close to overflow or underflow, A should be scaled.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1) or `n` (2).
 * - `i` in 1…n: A(i,i) is zero or negative.
 * @category Positive definite packed
 */
export function dppequ(
  uplo: Uplo, n: number, ap: Float64Array, s: Float64Array, scond: Ref<number>, amax: Ref<number>, info?: Ref<number>,
): number {
  const illegal = check('dppequ').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n)
    .reals('s', s, n, 'out').ref('scond', scond).ref('amax', amax).info(info);
  const A = packedMatrix(letter(uplo) === 'U', n, ap);
  return illegal || report(info, findDiagonalScaling(n, ap, (j) => offsetOf(A, j, j), s, scond, amax));
}
