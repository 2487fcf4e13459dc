import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { checkBandSystem } from './d-symmetric-band.js';
import { factor } from './dpbtrf.js';
import { dpbtrs } from './dpbtrs.js';

/**
 * Solves A·X = B by Cholesky factorization. A is a symmetric positive definite band matrix. {@link dpbsvx} also says
 * how far to trust X.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, the factor U or L, in the same places.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3), `nrhs` (4), `ldab` (6) or `ldb` (8).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there, and there is no solution.
 * @category Positive definite band
 */
export function dpbsv(
  uplo: Uplo, n: number, kd: number, nrhs: number, ab: Float64Array, ldab: number, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  return checkBandSystem('dpbsv', 'out', uplo, n, kd, nrhs, ab, ldab, b, ldb, info)
    || report(info, factor(letter(uplo) === 'U', n, kd, ab, ldab) || dpbtrs(uplo, n, kd, nrhs, ab, ldab, b, ldb));
}
