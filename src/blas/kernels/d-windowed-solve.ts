// Substitution on SIMD with a triangle, full or band, that is not resident. Copying an entry costs a tenth of what
// TypeScript takes to multiply by it, so even a single solve gains from passing the columns through a small window.
import type { Op } from '../../core/flags.js';
import { useSimd } from '../wasm/backend.js';
import { address, bytes, kernelsFor } from '../wasm/d-dense.js';
import { withResident } from '../wasm/d-resident.js';
import { copy } from './d-vector.js';

/** The window stays in the L1 cache, and has no more columns than the kernel can take pivots. */
const WINDOW_LENGTH = 3072, WINDOW_COLUMNS = 1024;

/** Whether a triangle with k < n diagonals beside the main one repays the copies, which include the gaps between columns. */
export function windowPays(n: number, k: number, lda: number): boolean {
  return useSimd(k >= 3 && n * k >= 600 && lda <= 16 * k);
}

/**
 * x := op(A)⁻¹·x, as `trsv` with bandwidth k. With `ipiv`, each column has its row exchange, as in the L of a band LU.
 * Returns false, with x unchanged, if there is no WebAssembly memory or a pivot needs care.
 */
export function solveThroughWindow(
  upper: boolean, op: Op, unit: boolean, n: number, k: number, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, ipiv?: Int32Array,
): boolean {
  const width = Math.min(Math.ceil(WINDOW_LENGTH / (lda + 1)), WINDOW_COLUMNS, n), forward = upper === (op !== 'N');
  return withResident(n + (width - 1) * (lda + 1) + k + 1, (memory) => { // x, then the window
    const simd = kernelsFor(memory);
    if (!simd) return false;
    copy(n, x, ix, incx, memory, 0, 1);
    for (let done = 0; done < n; done += width) {
      const size = Math.min(width, n - done), first = forward ? done : n - done - size, end = first + size;
      const before = upper ? Math.min(k, first) : 0, after = upper ? 0 : Math.min(k, n - end); // entries beyond the diagonal's ends
      copy(before + (size - 1) * (lda + 1) + 1 + after, a, ia + first * (lda + 1) - before, 1, memory, n, 1);
      if (ipiv) simd.integers.set(ipiv.subarray(first, end));
      if (!simd.tbsv(
        Number(upper), Number(op !== 'N'), op === 'C' ? -1 : 1, Number(unit), Number(ipiv !== undefined), n, k, first, end,
        address(memory, n + before), bytes(lda), address(memory, 0),
      )) return false;
    }
    copy(n, memory, 0, 1, x, ix, incx);
    return true;
  });
}
