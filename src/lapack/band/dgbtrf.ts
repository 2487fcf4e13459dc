import { type Band, offsetOf } from '../../blas/kernels/d-band.js';
import { exchangeRows, UNDO } from '../../blas/kernels/d-exchange-rows.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { from } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { factorByHalves, updateRight } from '../general/dgetrf2.js';
import { bandBlockWidth, columnsPayOnSimd } from '../shared/bands/band-blocks.js';
import { slideWindow } from '../shared/bands/d-band-storage.js';
import { KERNEL_LIMIT, unblockedKernelsFor } from '../shared/simd/d-unblocked.js';
import { bandFactors, checkBandLu, clearFill } from './d-band-lu.js';
import { factorByColumns } from './dgbtf2.js';

/**
 * Factors a band matrix as A = P·L·U with partial pivoting. L is kept as the multipliers of each step, which later row
 * exchanges do not move, so it stays within kl subdiagonals. A wide band is taken a block of columns at a time.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in row kl + ku + 1 + i − j
 *   of column j; the first kl rows need not be set. On exit, U, which has kl + ku superdiagonals, in the same places,
 *   and below it the multipliers that define L.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ 2·kl + ku + 1.
 * @param ipiv - (out) Extent `min(m, n)`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `kl` (3), `ku` (4) or `ldab` (6).
 * - `i` in 1…min(m, n): U(i,i) is exactly zero. The factorization is complete, but a solve with it would divide by zero.
 * @category General band
 */
export function dgbtrf(
  m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array, info?: Ref<number>,
): number {
  return checkBandLu('dgbtrf', m, n, kl, ku, ab, ldab, ipiv, info) || report(info, factor(m, n, kl, ku, ab, ldab, ipiv));
}

/** Returns INFO. */
export function factor(
  m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array,
): number {
  const steps = Math.min(m, n), below = Math.min(kl, steps - 1), width = bandBlockWidth('GBTRF', below);
  if (width > 1 || columnsPayOnSimd('GBTRF', steps, below)) {
    return throughWindow(bandFactors(m, n, kl, ku, ab, ldab), kl, ku, ipiv, width);
  }
  clearFill(m, kl, ku, ab, kl + ku, ldab - 1, 0, n);
  return factorByColumns(m, n, kl, ku, ab, kl + ku, ldab - 1, ipiv);
}

/** Apart from {@link factor}, which would otherwise allocate the closure's variables for the smallest matrix too. */
function throughWindow(LU: Band, kl: number, ku: number, ipiv: Int32Array, width: number): number {
  let zeroPivot = 0;
  slideWindow(LU, width, kl + ku, (window, first, end) => { // new columns are cleared here, while they are in the cache
    clearFill(LU.m, kl, ku, window.array, window.origin, window.stride,
      first > 0 ? first + kl + ku : 0, Math.min(end + kl + ku, LU.n));
    const zeroInWindow = width === 1 ? byColumnsOnSimd(window, kl, ku, first, end, ipiv)
      : byBlocks(window, kl, ku, first, end, ipiv, width);
    zeroPivot ||= zeroInWindow;
    return 0;
  });
  return zeroPivot;
}

/** Does what {@link factorByColumns} does, and leaves to it the columns that the kernel declines. */
function byColumnsOnSimd(A: Band, kl: number, ku: number, first: number, end: number, ipiv: Int32Array): number {
  const { m, n, array, origin, stride } = A, simd = unblockedKernelsFor(array);
  if (!simd) return factorByColumns(m, n, kl, ku, array, origin, stride, ipiv, first, end);
  let zeroPivot = 0;
  for (let j = first; j < end;) {
    const done = simd.lu(m - j, n - j, kl, ku, Math.min(end - j, KERNEL_LIMIT), address(array, offsetOf(A, j, j)), bytes(stride));
    for (let k = 0; k < done; k++) ipiv[j + k] = j + simd.integers[k] + 1;
    const zeroHere = done === 0 ? factorByColumns(m, n, kl, ku, array, origin, stride, ipiv, j, j + 1) : 0;
    zeroPivot ||= zeroHere;
    j += Math.max(done, 1);
  }
  return zeroPivot;
}

/** The same, `width` columns at a time, in padded storage. From each block on, the band is taken for a full matrix. */
function byBlocks(A: Band, kl: number, ku: number, first: number, end: number, ipiv: Int32Array, width: number): number {
  let zeroPivot = 0, reached = Math.min(first + kl + ku, A.n);
  for (let j = first; j < end; j += width) {
    const size = Math.min(width, end - j), rows = Math.min(size + kl, A.m - j), pivots = ipiv.subarray(j, j + size);
    const corner = from(A.array, offsetOf(A, j, j)), ld = A.stride;
    const zeroInBlock = factorByHalves(rows, 0, size, corner, ld, pivots);
    if (zeroInBlock > 0) zeroPivot ||= j + zeroInBlock;
    for (let k = 0; k < size; k++) reached = Math.max(reached, Math.min(j + pivots[k] + ku, A.n));
    updateRight(rows, 0, size, reached - j, corner, ld, pivots);
    for (let k = 0; k < size - 1; k++) {
      exchangeRows(1, corner, k * ld, ld, k + 1, size, pivots, UNDO); // L returns to its band
    }
    for (let k = 0; k < size; k++) pivots[k] += j;
  }
  return zeroPivot;
}
