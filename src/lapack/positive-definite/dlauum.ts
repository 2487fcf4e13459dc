// @complex doc "entry, the factor;" as "entry, the factor, whose diagonal is real;"
import { syrk } from '../../blas/kernels/d-syrk.js';
import { trmm } from '../../blas/kernels/d-trsm.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { ONE } from '../../core/d-precision.js';
import { HERMITIAN, letter, NON_UNIT, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { blockSize } from '../shared/tuning.js';
import { checkTriangle } from './d-arguments.js';
import { squareByColumns } from './dlauu2.js';

/**
 * Multiplies a Cholesky factor, or its inverse, by its own transpose, a block of columns at a time.
 *
 * @param uplo - (in) `'U'`: the factor is an upper triangle U, and the product is U·Uᵀ. `'L'`: a lower one, and Lᵀ·L.
 * @param n - (in) The order of the factor; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the factor; on exit, the same triangle of the product. The other
 *   triangle is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * @category Positive definite
 */
export function dlauum(uplo: Uplo, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  const illegal = checkTriangle('dlauum', uplo, n, a, lda, info);
  if (illegal) return illegal;

  const upper = letter(uplo) === 'U', width = blockSize('LAUUM');
  if (width === 1 || width >= n) squareByColumns(upper, n, a, 0, lda);
  else onResidentTriangle(n > 16, 'inout', upper, n, a, lda, (A, ld) => squareByBlocks(upper, n, A, ld, width));
  return 0;
}

function squareByBlocks(upper: boolean, n: number, a: Float64Array, lda: number, width: number): void {
  for (let done = 0; done < n; done += width) {
    const size = Math.min(width, n - done), U01 = done * (upper ? lda : 1), U11 = done * (lda + 1);
    syrk(upper, !upper, HERMITIAN, done, size, ONE, a, U01, lda, a, 0, lda); // A00 += U01·U01ᴴ
    trmm(!upper, upper, 'C', NON_UNIT, upper ? done : size, upper ? size : done, a, U11, lda, a, U01, lda); // A01 = U01·U11ᴴ
    squareByColumns(upper, size, a, U11, lda);
  }
}
