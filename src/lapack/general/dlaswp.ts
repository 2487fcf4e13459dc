import { swap } from '../../blas/kernels/d-vector.js';
import { check } from '../../core/d-precision.js';

/**
 * Exchanges rows of a matrix: for each k from `k1` to `k2`, row k with the row that `ipiv` names. Rows count from 1.
 *
 * @param n - (in) The columns of A.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, A with its rows exchanged.
 * @param lda - (in) The leading dimension of `a`.
 * @param k1 - (in) The first row to exchange; k1 ≥ 1.
 * @param k2 - (in) The last row to exchange.
 * @param ipiv - (in) Extent `k1 + (k2-k1)·|incx|`. Element k1 + (k − k1)·|incx| is the partner of row k.
 * @param incx - (in) The step between elements of `ipiv`. If negative, the exchanges are made in reverse order, which
 *   undoes them; if zero, none is made.
 * @category General
 */
export function dlaswp(
  n: number, a: Float64Array, lda: number, k1: number, k2: number, ipiv: Int32Array, incx: number,
): void {
  const count = n > 0 && incx !== 0 ? k2 - k1 + 1 : 0, step = Math.abs(incx), rows = rowsReached(count, k1, ipiv, step);
  check('dlaswp').integer('n', n).integer('k1', k1).validIf(count <= 0 || k1 >= 1, `must be at least 1, but is ${k1}`)
    .integer('k2', k2).integer('incx', incx).integers('ipiv', ipiv, count > 0 ? k1 + (count - 1) * step : 0)
    .validIf(rows >= 0, 'must hold row numbers that count from 1').block('a', a, rows, n, lda, 'out').finish();

  for (let i = 0; i < count; i++) {
    const k = incx > 0 ? k1 + i : k2 - i, partner = ipiv[k1 - 1 + (k - k1) * step];
    if (partner !== k) swap(n, a, k - 1, lda, a, partner - 1, lda);
  }
}

/** The last row that the exchanges move; −1 if a partner is no row. It may be asked of arguments not yet checked. */
function rowsReached(count: number, k1: number, ipiv: Int32Array | undefined, step: number): number {
  let rows = 0;
  for (let i = 0, at = k1 - 1; i < count && i < (ipiv?.length ?? 0); i++, at += step) {
    const partner = ipiv?.[at] ?? 0;
    if (partner < 1) return -1;
    if (partner !== k1 + i) rows = Math.max(rows, k1 + i, partner);
  }
  return rows;
}
