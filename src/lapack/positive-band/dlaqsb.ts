import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { equilibrateBand } from './d-symmetric-band.js';

/**
 * Equilibrates a symmetric band matrix with factors such as those of {@link dpbequ}, where that is worth while: if
 * `scond` is below 0.1, or `amax` is close to overflow or underflow.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in column j, in row kd +
 *   1 + i − j if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`. On exit, A scaled as `equed` says.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param s - (in) Extent `n`, real. The scale factors.
 * @param scond - (in) min s / max s.
 * @param amax - (in) The largest magnitude in A.
 * @param equed - (out) What A became. `'N'`: it is unchanged. `'Y'`: diag(s)·A·diag(s).
 * @category Positive definite band
 */
export function dlaqsb(
  uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, s: Float64Array, scond: number, amax: number,
  equed: Ref<string>,
): void {
  equilibrateBand('dlaqsb', SYMMETRIC, uplo, n, kd, ab, ldab, s, scond, amax, equed);
}
