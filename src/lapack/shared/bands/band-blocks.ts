// How a band factorization goes about its work, when each column has `below` entries to eliminate.
import { useSimd } from '../../../wasm/backend.js';
import { blockSize } from '../blocking/tuning.js';

/** The columns to take at a time. Blocks are padded with zeros, so they pay only in a band that is much wider. */
export function bandBlockWidth(family: 'GBTRF' | 'PBTRF', below: number): number {
  const width = blockSize(family);
  return below >= 3 * width ? width : 1;
}

/** Whether to copy n columns to WebAssembly memory, to take them one at a time there. */
export function columnsPayOnSimd(family: 'GBTRF' | 'PBTRF', n: number, below: number): boolean {
  return below > 0 && useSimd(n > 16 && below >= (family === 'GBTRF' ? 2 : 3) && n * below * (below + 8) >= 1200);
}
