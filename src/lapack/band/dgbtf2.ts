import { divideBy, iamax } from '../../blas/kernels/d-vector.js';
import { get, isZero, mul, set, sub } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { checkBandLu, clearFill } from './d-band-lu.js';

/**
 * Factors a band matrix as A = P·L·U with partial pivoting, one column at a time. {@link dgbtrf} is faster on wide bands.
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
export function dgbtf2(
  m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array, info?: Ref<number>,
): number {
  const illegal = checkBandLu('dgbtf2', m, n, kl, ku, ab, ldab, ipiv, info);
  if (illegal) return illegal;

  clearFill(m, kl, ku, ab, kl + ku, ldab - 1, 0, n);
  return report(info, factorByColumns(m, n, kl, ku, ab, kl + ku, ldab - 1, ipiv));
}

/**
 * Eliminates columns `first` up to `end`, and returns the first zero pivot among them, counted from 1, or 0. The loops
 * are written out, because in a narrow band a call costs more than its arithmetic.
 */
export function factorByColumns(
  m: number, n: number, kl: number, ku: number, a: Float64Array, origin: number, stride: number, ipiv: Int32Array,
  first = 0, end = Math.min(m, n),
): number {
  let zeroPivot = 0, reached = Math.min(first + kl + ku, n); // the end of the columns that the pivot rows so far reach
  for (let j = first, diagonal = origin + first * (stride + 1); j < end; j++, diagonal += stride + 1) {
    const below = Math.min(kl, m - 1 - j), down = iamax(below + 1, a, diagonal, 1), pivot = get(a, diagonal + down);
    ipiv[j] = j + down + 1;
    if (isZero(pivot)) {
      zeroPivot ||= j + 1;
      continue;
    }
    set(a, diagonal + down, get(a, diagonal));
    set(a, diagonal, pivot);
    divideBy(below, pivot, a, diagonal + 1, 1); // l = a / pivot

    reached = Math.max(reached, Math.min(j + down + ku + 1, n));
    for (let column = j + 1, top = diagonal + stride; column < reached; column++, top += stride) {
      const u = get(a, top + down);
      set(a, top + down, get(a, top));
      set(a, top, u);
      if (isZero(u)) continue;
      for (let i = 1; i <= below; i++) set(a, top + i, sub(get(a, top + i), mul(get(a, diagonal + i), u))); // A −= l·uᵀ
    }
  }
  return zeroPivot;
}
