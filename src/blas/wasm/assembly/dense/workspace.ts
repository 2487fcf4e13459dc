// The layout of a thread's workspace, of which ../../arena.ts reserves WORKSPACE bytes.
import { LANES, REAL } from '../../../../wasm/assembly/precision';

/** A tile of C has MR real rows, which make two vectors, and NR columns. */
export const MR: usize = 2 * LANES, NR: usize = 4;
/** A packed block of A, MC×KC, stays in the L2 cache; a packed panel of B, KC×NR, in L1. Rows and depths count reals. */
export const MC: usize = 64 * LANES, KC: usize = 256, NC: usize = 1024;
/** Pivots pass to and from TypeScript in the first 4096 bytes of memory. */
export const PIVOTS: usize = 0;
/** A kernel without pivots may keep a block of order 16 there. */
export const SQUARE = PIVOTS;

export let packedA: usize = 4096;
export let packedB: usize = 4096 + MC * KC * REAL;

/** Gives this instance the workspace at `start`; each thread needs its own. */
export function useWorkspace(start: usize): void {
  packedA = start + 4096;
  packedB = packedA + MC * KC * REAL;
}
