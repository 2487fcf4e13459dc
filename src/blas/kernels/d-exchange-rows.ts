import { get, set } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { address, bytes } from '../wasm/d-resident.js';

const WORTH_A_CALL = 48;
/** Asks for the exchanges in reverse order. */
export const UNDO = true;

/**
 * In n columns of A, exchanges each row k from `first` up to `end` with row ipiv[k] − 1; if `undo`, in reverse order.
 * It finishes one column before the next, so each is loaded into the cache once.
 */
export function exchangeRows(
  n: number, a: Float64Array, ia: number, lda: number, first: number, end: number, ipiv: Int32Array, undo = false,
): void {
  const start = undo ? end - 1 : first, step = undo ? -1 : 1;
  const simd = useSimd(n > 2 && n * (end - first) >= WORTH_A_CALL) && n > 0 ? kernelsFor(a) : undefined;
  if (simd) {
    const pairs = simd.integers;
    for (let k = start, left = end - first, used = 0; left > 0; k += step, left--) {
      if (ipiv[k] !== k + 1) {
        pairs[used++] = k;
        pairs[used++] = ipiv[k] - 1;
      }
      if (left > 1 && used < pairs.length) continue;
      simd.exchangeRows(n, address(a, ia), bytes(lda), used / 2);
      used = 0;
    }
    return;
  }
  for (let j = 0; j < n; j++, ia += lda) {
    // @unroll 2
    for (let k = start, left = end - first; left > 0; k += step, left--) {
      const partner = ia + ipiv[k] - 1, held = get(a, partner);
      set(a, partner, get(a, ia + k));
      set(a, ia + k, held);
    }
  }
}
