// @complex doc "entry, the factor;" as "entry, the factor, whose diagonal is real;"
import { syrk } from '../../blas/kernels/d-syrk.js';
import { trmm } from '../../blas/kernels/d-trsm.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { ONE } from '../../core/d-precision.js';
import { HERMITIAN, letter, NON_UNIT, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { useSimd } from '../../wasm/backend.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { unblockedKernelsFor } from '../shared/simd/d-unblocked.js';
import { checkTriangle } from './d-arguments.js';
import { choleskyPaysOnSimd } from './d-cholesky.js';
import { squareByColumns } from './dlauu2.js';

/** A triangle this small is not halved again. */
const LEAF_ORDER = 16;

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

  squareTriangle(letter(uplo) === 'U', n, a, lda);
  return 0;
}

/** The work itself, in place if A is resident. */
export function squareTriangle(upper: boolean, n: number, a: Float64Array, lda: number): void {
  if (!useSimd(choleskyPaysOnSimd(n)) && n <= LEAF_ORDER) squareByColumns(upper, n, a, 0, lda);
  else onResidentTriangle(n > 0, 'inout', upper, n, a, lda, (A, ld) => squareByBlocks(upper, n, A, 0, ld, blockSize('LAUUM')));
}

/** Takes `width` columns at a time. Each diagonal block is taken in the same way, by halves. */
function squareByBlocks(upper: boolean, n: number, a: Float64Array, ia: number, lda: number, width: number): void {
  if (n <= Math.min(width, LEAF_ORDER) || width === 1) {
    const simd = unblockedKernelsFor(a);
    if (simd) simd.square(Number(upper), n, address(a, ia), bytes(lda));
    else squareByColumns(upper, n, a, ia, lda);
    return;
  }
  const step = Math.min(width, Math.ceil(n / 16) * 8);
  for (let done = 0; done < n; done += step) {
    const size = Math.min(step, n - done), U01 = ia + done * (upper ? lda : 1), U11 = ia + done * (lda + 1);
    syrk(upper, !upper, HERMITIAN, done, size, ONE, a, U01, lda, a, ia, lda); // A00 += U01·U01ᴴ
    trmm(!upper, upper, 'C', NON_UNIT, upper ? done : size, upper ? size : done, a, U11, lda, a, U01, lda); // A01 = U01·U11ᴴ
    squareByBlocks(upper, size, a, U11, lda, width);
  }
}
