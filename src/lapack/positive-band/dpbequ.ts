import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { findDiagonalScaling } from '../shared/scaling/d-diagonal-scaling.js';

/**
 * Finds the scale factors of {@link dpoequ} for a positive definite band matrix.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row kd + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param s - (out) Extent `n`, real. The scale factors, 1 / √A(i,i), if INFO is 0.
 * @param scond - (out) min s / max s, if INFO is 0. From 0.1 up, scaling is not worth while.
 * @param amax - (out) The largest diagonal entry. If it is close to overflow or underflow, A should be scaled.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3) or `ldab` (5).
 * - `i` in 1…n: A(i,i) is zero or negative.
 * @category Positive definite band
 */
export function dpbequ(
  uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, s: Float64Array, scond: Ref<number>,
  amax: Ref<number>, info?: Ref<number>,
): number {
  const illegal = check('dpbequ').flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'in', inHalfBand(uplo, n, kd)).reals('s', s, n, 'out').ref('scond', scond)
    .ref('amax', amax).info(info);
  const row = letter(uplo) === 'U' ? kd : 0;
  return illegal || report(info, findDiagonalScaling(n, ab, (j) => row + j * ldab, s, scond, amax));
}
