import { exchangeRows } from '../../blas/kernels/d-exchange-rows.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { startPanel } from '../../blas/kernels/d-panel.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { onResidentCopy } from '../../blas/wasm/d-resident-copies.js';
import { MINUS_ONE } from '../../core/d-precision.js';
import { LEFT, LOWER, UNIT } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { checkLuArguments } from './d-lu-arguments.js';
import { factorByColumns } from './dgetf2.js';

/** A panel this narrow, or with this few entries, is not halved again. */
const LEAF_WIDTH = 8, LEAF_ENTRIES = 600;

/**
 * Factors a general matrix as A = P·L·U with partial pivoting, by Toledo's recursion: it factors the left half of the
 * columns, updates the right half with a triangular solve and a product, and factors that.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, U, and below the diagonal L, whose unit diagonal is
 *   not stored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param ipiv - (out) Extent `min(m, n)`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2) or `lda` (4).
 * - `i` in 1…min(m, n): U(i,i) is exactly zero. The factorization is complete, but a solve with it would divide by zero.
 * @category General
 */
export function dgetrf2(m: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array, info?: Ref<number>): number {
  const illegal = checkLuArguments('dgetrf2', m, n, a, lda, ipiv, info);
  if (illegal || m === 0 || n === 0) return illegal;
  return report(info, onResidentCopy(luPaysOnSimd(m, n), 'inout', m, n, a, lda, (A, ld) => factorByHalves(m, 0, n, A, ld, ipiv)));
}

export function luPaysOnSimd(m: number, n: number): boolean {
  return Math.min(m, n) >= 7;
}

/** Does what {@link factorByColumns} does. */
export function factorByHalves(
  m: number, first: number, end: number, a: Float64Array, lda: number, ipiv: Int32Array,
): number {
  const last = Math.min(m, end);
  if (last - first <= LEAF_WIDTH || (m - first) * (end - first) <= LEAF_ENTRIES) {
    return factorByColumns(m, first, end, a, lda, ipiv, startPanel(m, first, end, a, lda, ipiv));
  }

  const middle = first + Math.ceil((last - first) / (2 * LEAF_WIDTH)) * LEAF_WIDTH;
  const zeroOnLeft = factorByHalves(m, first, middle, a, lda, ipiv);
  updateRight(m, first, middle, end, a, lda, ipiv);
  const zeroOnRight = factorByHalves(m, middle, end, a, lda, ipiv);
  exchangeRows(middle - first, a, first * lda, lda, middle, last, ipiv);
  return zeroOnLeft || zeroOnRight;
}

/** Applies the factored columns `first` up to `middle` to the columns from there up to `end`. */
export function updateRight(
  m: number, first: number, middle: number, end: number, a: Float64Array, lda: number, ipiv: Int32Array,
): void {
  const A11 = first + first * lda, A12 = first + middle * lda, A21 = middle + first * lda, A22 = middle + middle * lda;
  const width = middle - first, rest = end - middle;
  exchangeRows(rest, a, middle * lda, lda, first, middle, ipiv);
  trsm(LEFT, LOWER, 'N', UNIT, width, rest, a, A11, lda, a, A12, lda); // U12 = L11⁻¹·A12
  gemm('N', 'N', m - middle, rest, width, MINUS_ONE, a, A21, lda, a, A12, lda, a, A22, lda); // A22 −= L21·U12
}
