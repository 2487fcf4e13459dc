import { abs, get } from '../../core/d-precision.js';

/** The largest sum along a row or column, in which `before` and `after` hold the neighbours of the diagonal. */
export function largestLineSum(n: number, before: Float64Array, d: Float64Array, after: Float64Array): number {
  let largest = 0;
  // @unroll 4
  for (let i = 0; i < n; i++) {
    const sum = abs(get(d, i)) + (i < n - 1 ? abs(get(after, i)) : 0) + (i > 0 ? abs(get(before, i - 1)) : 0);
    if (!(sum <= largest)) largest = Math.max(largest, sum);
  }
  return largest;
}
