import { exchangeRows } from '../../blas/kernels/d-exchange-rows.js';
import { onResidentCopy } from '../../blas/wasm/d-resident-copies.js';
import { type Ref, report } from '../../core/ref.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { checkLuArguments } from './d-lu-arguments.js';
import { factorByHalves, luPaysOnSimd, updateRight } from './dgetrf2.js';

/**
 * Factors a general matrix as A = P·L·U with partial pivoting. P is a permutation, L is unit lower triangular or
 * trapezoidal, and U is upper triangular or trapezoidal. It takes a block of columns at a time, each factored
 * recursively as in {@link dgetrf2}.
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
export function dgetrf(m: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array, info?: Ref<number>): number {
  const illegal = checkLuArguments('dgetrf', m, n, a, lda, ipiv, info);
  if (illegal || m === 0 || n === 0) return illegal;
  return report(info, onResidentCopy(luPaysOnSimd(m, n), 'inout', m, n, a, lda, (A, ld) => factorByBlocks(m, n, A, ld, ipiv)));
}

export function factorByBlocks(m: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array): number {
  const steps = Math.min(m, n), width = blockSize('GETRF');
  if (width === 1 || width >= steps) return factorByHalves(m, 0, n, a, lda, ipiv);

  let zeroPivot = 0;
  for (let first = 0; first < steps; first += width) {
    const end = Math.min(first + width, steps), zeroInBlock = factorByHalves(m, first, end, a, lda, ipiv);
    zeroPivot ||= zeroInBlock;
    exchangeRows(first, a, 0, lda, first, end, ipiv);
    updateRight(m, first, end, n, a, lda, ipiv);
  }
  return zeroPivot;
}
