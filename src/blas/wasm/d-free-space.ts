// The free end of an arena, as room for copies during one call of a kernel. Nothing else runs meanwhile, so this needs no
// loan, which would cost more than a small product does. An offset counts elements from the start of the arena.
import { REAL_BYTES, WIDTH } from '../../core/d-precision.js';
import { byteOffsetOf } from '../../core/views.js';
import type { Arena } from '../../wasm/arena.js';
import { copyInOrder } from '../kernels/d-vector.js';
import { bytes } from './d-resident.js';

/** The places of the views that an arena keeps: of the whole, for each type, and of the results last copied out. */
const WHOLE = REAL_BYTES / 4 - 1, FIRST_RESULT = 2, RESULTS = 7;
/** From this many real numbers on, a result is copied out by a typed array's own method. */
const LONG = 24;

/** The offset of the first free element. */
export function freeOffset(arena: Arena): number {
  return arena.top / bytes(1);
}

/** The whole arena, as an array. */
export function cellsOf(arena: Arena): Float64Array {
  return (arena.views[WHOLE] ??= new Float64Array(arena.buffer)) as Float64Array;
}

/** Copies n elements out of an arena, from `offset` on. */
export function copyFromArena(arena: Arena, offset: number, n: number, y: Float64Array, iy: number, incy: number): void {
  const cells = n * WIDTH;
  if (cells < LONG || incy !== 1) {
    copyInOrder(n, cellsOf(arena), offset, 1, y, iy, incy);
    return;
  }
  const place = FIRST_RESULT + (offset + n) % RESULTS, kept = arena.views[place];
  const fits = kept?.length === cells && kept instanceof Float64Array && byteOffsetOf(kept) === bytes(offset);
  y.set(fits ? kept : arena.views[place] = new Float64Array(arena.buffer, bytes(offset), cells), iy * WIDTH);
}
