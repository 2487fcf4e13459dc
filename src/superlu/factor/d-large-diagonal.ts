// The row order that gives the diagonal its greatest product, and the scaling under which it is 1 and no entry is greater.
import { abs, get, OVERFLOW, SAFE_MIN } from '../../core/d-precision.js';
import { cheapestMatching } from '../../ordering/matching.js';
import type { Stored } from '../support/d-stored.js';
import { doubles } from './plan.js';

/**
 * Returns the row for the diagonal of each column; undefined if A is structurally singular, or not finite. Fills R and C, if
 * they are given and the factors are within range, and says whether it did.
 */
export function findLargeDiagonal(
  { pattern, values }: Stored, R: Float64Array | undefined, C: Float64Array | undefined,
): { rowOf: Int32Array; isScaled: boolean } | undefined {
  const { columns: n, colptr } = pattern, costs = doubles(colptr[n]), greatest = doubles(n).fill(-Infinity);
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) greatest[j] = Math.max(greatest[j], costs[p] = Math.log(abs(get(values, p))));
    if (!Number.isFinite(greatest[j])) return undefined;
    for (let p = colptr[j]; p < colptr[j + 1]; p++) costs[p] = greatest[j] - costs[p];
  }
  const matching = cheapestMatching(pattern, costs);
  if (!matching) return undefined;

  const rows = matching.rowPrices.map(Math.exp), columns = matching.columnPrices.map((price, j) => Math.exp(price - greatest[j]));
  const isInRange = (factor: number): boolean => factor >= SAFE_MIN && factor <= OVERFLOW;
  const isScaled = R !== undefined && rows.every(isInRange) && columns.every(isInRange);
  if (isScaled) R.set(rows);
  if (isScaled) C?.set(columns);
  return { rowOf: matching.rowOf, isScaled };
}
