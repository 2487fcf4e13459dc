// The diagonal blocks of a Schur form, the choice among them, and their vectors. A complex form has no blocks of order 2.
import { divideBy } from '../../../blas/kernels/d-vector.js';
import { abs1, COMPLEX, fromReal, get, WIDTH } from '../../../core/d-precision.js';
import { isArrayOf } from '../../../core/values.js';
import { greater } from '../norms/d-norm.js';

/** The order of the diagonal block that starts in row k. */
export function blockOrderAt(n: number, t: Float64Array, ldt: number, k: number): number {
  return !COMPLEX && k + 1 < n && t[k + 1 + k * ldt] !== 0 ? 2 : 1;
}

/** Whether either flag of a block is set. Without flags, every block is chosen. */
export function isChosen(select: Int32Array | undefined, k: number, order: number): boolean {
  return !select || select[k] !== 0 || select[k + order - 1] !== 0;
}

/** Whether a square matrix, which has not been checked, can be read. */
export function isReadable(n: number, a: Float64Array, lda: number): boolean {
  return Number.isInteger(n) && Number.isInteger(lda) && lda >= n && isArrayOf(Float64Array, a)
    && a.length >= (lda * (n - 1) + n) * WIDTH;
}

/** The rows of the chosen blocks. The arguments need not have been checked: if they are unfit, it is 0. */
export function countChosen(select: Int32Array, n: number, t: Float64Array, ldt: number): number {
  if (!(isReadable(n, t, ldt) && isArrayOf(Int32Array, select) && select.length >= n)) return 0;
  let count = 0;
  for (let k = 0, order; k < n; k += order) {
    order = blockOrderAt(n, t, ldt, k);
    if (isChosen(select, k, order)) count += order;
  }
  return count;
}

/** The greatest |re| + |im| in a vector of one or two columns. */
export function largestElement(n: number, columns: number, v: Float64Array, iv: number, ldv: number): number {
  let largest = 0;
  for (let at = iv; at < iv + n; at++) {
    largest = greater(largest, columns === 2 ? Math.abs(v[at]) + Math.abs(v[at + ldv]) : abs1(get(v, at)));
  }
  return largest;
}

/** Scales such a vector, so that this is 1. */
export function normalizeLargest(n: number, columns: number, v: Float64Array, iv: number, ldv: number): void {
  const largest = largestElement(n, columns, v, iv, ldv);
  for (let j = 0; j < columns && largest > 0; j++) divideBy(n, fromReal(largest), v, iv + j * ldv, 1);
}

/** The same for the vectors of the chosen blocks of T, which lie side by side. */
export function normalizeChosen(
  select: Int32Array | undefined, n: number, t: Float64Array, ldt: number, v: Float64Array, ldv: number,
): void {
  for (let k = 0, iv = 0, order; k < n; k += order) {
    order = blockOrderAt(n, t, ldt, k);
    if (!isChosen(select, k, order)) continue;
    normalizeLargest(n, order, v, iv, ldv);
    iv += order * ldv;
  }
}
