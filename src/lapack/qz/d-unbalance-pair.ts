// Takes vectors of a balanced pencil back to those of the original.
import { scalReal, swap } from '../../blas/kernels/d-vector.js';
import { type Balancing, permutes, scales } from './d-balance-pair.js';

/** The body of ggbak, for m left or right vectors. */
export function unbalanceVectors(balancing: Balancing, left: boolean, m: number, v: Float64Array, ldv: number): void {
  const { job, n, low, high } = balancing;
  const record = left ? balancing.lscale : balancing.rscale, start = left ? 0 : balancing.ir;
  if (scales(job) && high > low + 1) for (let i = low; i < high; i++) scalReal(m, record[start + i], v, i, ldv);
  if (!permutes(job)) return;
  for (let i = low - 1; i >= 0; i--) swap(m, v, i, ldv, v, record[start + i] - 1, ldv);
  for (let i = high; i < n; i++) swap(m, v, i, ldv, v, record[start + i] - 1, ldv);
}

/** Throws unless the entries of ggbal's record outside `ilo` to `ihi` are numbers of rows. */
export function checkExchanges(routine: string, name: string, n: number, ilo: number, ihi: number, record: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const row = record[i];
    if ((i + 1 >= ilo && i < ihi) || (Number.isInteger(row) && row >= 1 && row <= n)) continue;
    throw new RangeError(
      `${routine}: ${name} must hold row numbers from 1 to ${n} outside ilo to ihi, but ${name}[${i}] is ${row}`);
  }
}
