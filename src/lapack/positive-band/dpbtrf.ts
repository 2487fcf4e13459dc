import { type Band, halfBand, offsetOf } from '../../blas/kernels/d-band.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { choleskyByBlocks, choleskyByColumns, choleskyOnSimd } from '../positive-definite/d-cholesky.js';
import { bandBlockWidth, columnsPayOnSimd } from '../shared/bands/band-blocks.js';
import { slideWindow } from '../shared/bands/d-band-storage.js';
import { KERNEL_LIMIT } from '../shared/simd/d-unblocked.js';
import { checkBand } from './d-symmetric-band.js';

/**
 * Finds the Cholesky factor of a symmetric positive definite band matrix. A wide band is taken a block of columns at a
 * time.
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
export function dpbtrf(uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, info?: Ref<number>): number {
  return checkBand('dpbtrf', uplo, n, kd, ab, ldab, info) || report(info, factor(letter(uplo) === 'U', n, kd, ab, ldab));
}

/** Returns INFO. */
export function factor(upper: boolean, n: number, kd: number, ab: Float64Array, ldab: number): number {
  const below = Math.min(kd, n - 1), width = bandBlockWidth('PBTRF', below);
  if (width === 1 && !(below <= KERNEL_LIMIT && columnsPayOnSimd('PBTRF', n, below))) {
    return choleskyByColumns(upper, n, ab, upper ? kd : 0, ldab - 1, kd);
  }
  return slideWindow(halfBand(upper, n, kd, ab, ldab), width, below, (window, first, end) => (width === 1
    ? byColumnsOnSimd(upper, window, below, first, end)
    : choleskyByBlocks(upper, n, first, end, width, window.array, window.origin, window.stride, below)));
}

/** Eliminates columns `first` up to `end`. Returns INFO. */
function byColumnsOnSimd(upper: boolean, A: Band, kd: number, first: number, end: number): number {
  for (let j = first; j < end; j += KERNEL_LIMIT) {
    const failed = choleskyOnSimd(upper, A.n - j, A.array, offsetOf(A, j, j), A.stride, kd, Math.min(end - j, KERNEL_LIMIT));
    if (failed > 0) return j + failed;
  }
  return 0;
}
