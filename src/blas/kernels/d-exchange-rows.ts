import { get, set } from '../../core/d-precision.js';

/**
 * In n columns of A, exchanges each row k from `first` up to `end` with row ipiv[k] − 1; if `undo`, in reverse order.
 * It finishes one column before the next, so each is loaded into the cache once.
 */
export function exchangeRows(n: number, a: Float64Array, ia: number, lda: number, first: number, end: number, ipiv: Int32Array, undo = false): void {
  const start = undo ? end - 1 : first, step = undo ? -1 : 1;
  for (let j = 0; j < n; j++, ia += lda) {
    for (let k = start, left = end - first; left > 0; k += step, left--) {
      const partner = ia + ipiv[k] - 1, held = get(a, partner);
      set(a, partner, get(a, ia + k));
      set(a, ia + k, held);
    }
  }
}
