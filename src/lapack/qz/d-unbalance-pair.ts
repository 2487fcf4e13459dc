// Takes vectors of a balanced pencil back to those of the original.
import { scalReal } from '../../blas/kernels/d-vector.js';
import { undoExchanges } from '../shared/spectral/d-unbalance.js';
import { type Balancing, permutes, scales } from './d-balance-pair.js';

/** The body of ggbak, for m left or right vectors. */
export function unbalanceVectors(balancing: Balancing, left: boolean, m: number, v: Float64Array, ldv: number): void {
  const { job, n, low, high } = balancing;
  const record = left ? balancing.lscale : balancing.rscale, start = left ? 0 : balancing.ir;
  if (scales(job) && high > low + 1) for (let i = low; i < high; i++) scalReal(m, record[start + i], v, i, ldv);
  if (permutes(job)) undoExchanges(n, low, high, record, start, m, v, ldv);
}
