// The record of a balancing has scale factors for the rows from `first` up to `end`, and for the others the numbers of the rows
// that they were exchanged with.
import { swap } from '../../../blas/kernels/d-vector.js';

/** Undoes the exchanges, on m vectors of n elements. */
export function undoExchanges(
  n: number, first: number, end: number, record: Float64Array, ir: number, m: number, v: Float64Array, ldv: number,
): void {
  for (let i = first - 1; i >= 0; i--) swap(m, v, i, ldv, v, record[ir + i] - 1, ldv);
  for (let i = end; i < n; i++) swap(m, v, i, ldv, v, record[ir + i] - 1, ldv);
}

/** Throws unless a user's record has numbers of rows where it should. */
export function checkExchanges(routine: string, name: string, n: number, ilo: number, ihi: number, record: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const row = record[i];
    if ((i + 1 >= ilo && i < ihi) || (Number.isInteger(row) && row >= 1 && row <= n)) continue;
    throw new RangeError(
      `${routine}: ${name} must hold row numbers from 1 to ${n} outside ilo to ihi, but ${name}[${i}] is ${row}`);
  }
}
