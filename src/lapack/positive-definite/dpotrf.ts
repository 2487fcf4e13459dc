import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { checkTriangle } from './d-arguments.js';
import { choleskyByBlocks, choleskyByColumns, choleskyPaysOnSimd, LEAF_ORDER } from './d-cholesky.js';

/**
 * Finds the Cholesky factor of a symmetric positive definite matrix. It takes a block of columns at a time, each
 * factored recursively as in {@link dpotrf2}.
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
export function dpotrf(uplo: Uplo, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  return checkTriangle('dpotrf', uplo, n, a, lda, info) || report(info, factor(letter(uplo) === 'U', n, a, lda));
}

/** Factors A in blocks of `width` columns; 1 asks for a single block. Returns INFO. */
export function factor(upper: boolean, n: number, a: Float64Array, lda: number, width = blockSize('POTRF')): number {
  const isTiny = n <= Math.min(width, LEAF_ORDER) && !useSimd(choleskyPaysOnSimd(n));
  return isTiny ? choleskyByColumns(upper, n, a, 0, lda) : byBlocks(upper, n, a, lda, width);
}

/** Apart from {@link factor}, which would otherwise allocate the closure's variables for the smallest matrix too. */
function byBlocks(upper: boolean, n: number, a: Float64Array, lda: number, width: number): number {
  return onResidentTriangle(choleskyPaysOnSimd(n), 'inout', upper, n, a, lda,
    (A, ld) => choleskyByBlocks(upper, n, 0, n, width === 1 ? n : width, A, 0, ld));
}
