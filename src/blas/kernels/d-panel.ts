import { useSimd } from '../../wasm/backend.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { address, bytes } from '../wasm/d-resident.js';

/**
 * Runs LU with partial pivoting on SIMD, on the narrow panel of A in columns `first` up to `end` and rows `first` up
 * to m, as far as the pivots are ordinary numbers. Returns the first column not done: `first`, unless A is resident.
 */
export function startPanel(m: number, first: number, end: number, a: Float64Array, lda: number, ipiv: Int32Array): number {
  const simd = useSimd(m - first > 4) ? kernelsFor(a) : undefined;
  if (!simd) return first;
  const done = simd.factorPanel(m - first, end - first, address(a, first + first * lda), bytes(lda));
  for (let j = 0; j < done; j++) ipiv[first + j] = first + simd.integers[j] + 1;
  return first + done;
}
