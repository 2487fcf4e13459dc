import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { choleskyByColumns } from '../positive-definite/d-cholesky.js';
import { checkBand } from './d-symmetric-band.js';

/**
 * Finds the Cholesky factor of a positive definite band matrix, one column at a time. {@link dpbtrf} is faster on wide bands.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, the factor U or L, in the same places.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3) or `ldab` (5).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there.
 * @category Positive definite band
 */
export function dpbtf2(uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, info?: Ref<number>): number {
  const upper = letter(uplo) === 'U';
  return checkBand('dpbtf2', uplo, n, kd, ab, ldab, info)
    || report(info, choleskyByColumns(upper, n, ab, upper ? kd : 0, ldab - 1, kd));
}
