import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { checkTriangle } from './d-arguments.js';
import { choleskyByColumns } from './d-cholesky.js';

/**
 * Finds the Cholesky factor of a positive definite matrix, one column at a time. {@link dpotrf} does the same faster.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, the factor U or L. The other triangle is
 *   left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there.
 * @category Positive definite
 */
export function dpotf2(uplo: Uplo, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  return checkTriangle('dpotf2', uplo, n, a, lda, info) || report(info, choleskyByColumns(letter(uplo) === 'U', n, a, 0, lda));
}
