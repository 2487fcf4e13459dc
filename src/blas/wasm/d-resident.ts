// Resident arrays lie in WebAssembly memory. TypeScript uses them like any others, and a kernel whose operands are
// all resident in one arena works on them in place. Where there is no WebAssembly, or no room in it, the functions
// below hand out ordinary arrays, so their callers need no second path. No resident array may reach a user.
import { allocate, REAL_BYTES, WIDTH } from '../../core/d-precision.js';
import { byteOffsetOf } from '../../core/views.js';
import {
  type Arena, beginLoan, createArena, endLoan, hasRoom, lastLoan, residenceOf, scratchArena,
} from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';

/** The bytes that `length` elements take up, in whole cache lines. */
const sizeOf = (length: number): number => bytes(length) + ((0 - bytes(length)) & 63);

/** The bytes that `count` elements take. */
export function bytes(count: number): number {
  return count * (WIDTH * REAL_BYTES);
}

/** The address of element `offset` of a resident array. */
export function address(a: Float64Array, offset: number): number {
  return byteOffsetOf(a) + bytes(offset);
}

/** `length` zeros in an arena of their own, which lives as long as a view of it does. Costs tens of microseconds. */
export function allocateResident(length: number): Float64Array {
  const arena = useSimd() ? createArena(sizeOf(length)) : undefined;
  if (!arena) return allocate(length);
  const array = new Float64Array(arena.buffer, arena.top, length * WIDTH);
  arena.top += sizeOf(length);
  return array;
}

/** An arena with room for `length` elements, if there is one to be had. */
export function arenaFor(length: number): Arena | undefined {
  return useSimd() ? scratchArena(bytes(length)) : undefined;
}

/** The arena in which `neighbour` lies, if it does, and there is room for `length` more elements. */
export function arenaBeside(neighbour: Float64Array, length: number): Arena | undefined {
  const arena = residenceOf(neighbour);
  return arena && hasRoom(arena, bytes(length)) ? arena : undefined;
}

/** Lends `body` a resident array of `length` elements, with any contents. */
export function withResident<Result>(
  length: number, body: (memory: Float64Array) => Result, arena = arenaFor(length),
): Result {
  if (!arena) return body(allocate(length));
  const { top } = arena, last = lastLoan(arena);
  const fits = last?.length === length * WIDTH && last instanceof Float64Array && byteOffsetOf(last) === top;
  const memory = fits ? last : new Float64Array(arena.buffer, top, length * WIDTH);
  beginLoan(arena, memory, sizeOf(length));
  try {
    return body(memory);
  } finally {
    endLoan(arena, top);
  }
}
