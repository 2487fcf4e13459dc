import { type Band, offsetOf } from '../../blas/kernels/d-band.js';
import { exchangeRows } from '../../blas/kernels/d-exchange-rows.js';
import { from } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { factorByHalves, updateRight } from '../general/dgetrf2.js';
import { bandBlockWidth } from '../shared/band-blocks.js';
import { slideWindow } from '../shared/d-band-storage.js';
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
export function dgbtrf(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array, info?: Ref<number>): number {
  return checkBandLu('dgbtrf', m, n, kl, ku, ab, ldab, ipiv, info) || report(info, factor(m, n, kl, ku, ab, ldab, ipiv));
}

/** Returns INFO. */
export function factor(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array): number {
  const width = bandBlockWidth('GBTRF', Math.min(kl, m - 1, n - 1));
  if (width === 1) return factorByColumns(m, n, kl, ku, ab, ldab, ipiv);

  for (let j = 0; j < n; j++) clearFill(m, kl, ku, ab, ldab, j);
  let zeroPivot = 0, reached = 0; // the end of the columns that the pivot rows so far reach
  slideWindow(bandFactors(m, n, kl, ku, ab, ldab), width, kl + ku, (window, first, end) => {
    for (let j = first; j < end; j += width) {
      const size = Math.min(width, end - j), rows = Math.min(size + kl, m - j), pivots = ipiv.subarray(j, j + size);
      const corner = cornerAt(window, j), ld = window.stride, zeroInBlock = factorByHalves(rows, 0, size, corner, ld, pivots);
      if (zeroInBlock > 0) zeroPivot ||= j + zeroInBlock;
      for (let k = 0; k < size; k++) reached = Math.max(reached, Math.min(j + pivots[k] + ku, n));
      updateRight(rows, 0, size, reached - j, corner, ld, pivots);
      for (let k = 0; k < size - 1; k++) exchangeRows(1, corner, k * ld, ld, k + 1, size, pivots, true); // L returns to its band
      for (let k = 0; k < size; k++) pivots[k] += j;
    }
    return 0;
  });
  return zeroPivot;
}

/** The matrix from entry (j, j) on, to be taken for a full one. */
function cornerAt(A: Band, j: number): Float64Array {
  return from(A.array, offsetOf(A, j, j));
}
