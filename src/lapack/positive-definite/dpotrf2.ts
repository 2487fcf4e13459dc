import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { checkTriangle } from './d-arguments.js';
import { factor } from './dpotrf.js';

/**
 * Finds the Cholesky factor of a positive definite matrix by recursion: it factors the first half of the columns,
 * updates the second half with a triangular solve and a product, and factors that.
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
export function dpotrf2(uplo: Uplo, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  return checkTriangle('dpotrf2', uplo, n, a, lda, info) || report(info, factor(letter(uplo) === 'U', n, a, lda, n));
}
