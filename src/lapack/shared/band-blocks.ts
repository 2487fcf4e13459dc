import { useSimd } from '../../blas/wasm/backend.js';
import { blockSize } from './tuning.js';

/** The narrowest band on which blocks beat single columns. */
const WORTH_BLOCKS = 24;

/** The columns that a factorization takes at a time, if each has `below` entries to eliminate. */
export function bandBlockWidth(family: 'GBTRF' | 'PBTRF', below: number): number {
  if (below < 2) return 1;
  const width = blockSize(family);
  return width <= below || useSimd(below >= WORTH_BLOCKS) ? Math.min(width, below) : 1;
}
