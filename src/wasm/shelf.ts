// Arrays that the library owns, and reads again and again, can move into WebAssembly memory for good. Small ones share an
// arena, since a host has only so many; the garbage collector frees it with the last of them.
import type { NumericArray } from '../core/values.js';
import { type Arena, createArena, hasRoom } from './arena.js';
import { viewLike } from './heap.js';

/** A shared arena has this much room for arrays, and as much again for the work on them. */
const SHARE = 2 ** 22;

let shared: Arena | undefined;

const roomFor = ({ byteLength }: NumericArray): number => byteLength + (-byteLength & 63);

/** An arena for these arrays, which will always have `scratch` bytes free beside them; undefined if there is none. */
export function shelfFor(arrays: readonly NumericArray[], scratch: number): Arena | undefined {
  const bytes = arrays.reduce((sum, array) => sum + roomFor(array), 0);
  if (bytes > SHARE || scratch > SHARE) return createArena(bytes + scratch);
  return shared && hasRoom(shared, bytes + SHARE) ? shared : shared = createArena(2 * SHARE);
}

/** A lasting copy of one of those arrays. */
export function shelve<Cells extends Int32Array | Float64Array>(shelf: Arena, array: Cells): Cells {
  const copy = viewLike(array, shelf.buffer, shelf.top, array.length) as Cells;
  copy.set(array);
  shelf.top += roomFor(array);
  return copy;
}
