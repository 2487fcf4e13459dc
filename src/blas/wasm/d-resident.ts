// Resident arrays lie in WebAssembly memory. TypeScript uses them like any others, and a kernel whose operands are
// all resident in one arena works on them in place. Where there is no WebAssembly, or no room in it, the functions
// below hand out ordinary arrays, so their callers need no second path. No resident array may reach a user.
import { allocate, WIDTH } from '../../core/d-precision.js';
import { copyBlock } from '../kernels/d-block.js';
import { type Arena, arenaOf, createArena, hasRoom, scratchArena } from './arena.js';
import { useSimd } from './backend.js';

const CACHE_LINE = 64;
const sizeOf = (length: number): number => Math.ceil(length * WIDTH * Float64Array.BYTES_PER_ELEMENT / CACHE_LINE) * CACHE_LINE;

/** Takes `length` elements from the free end of an arena. */
function take(arena: Arena, length: number): Float64Array {
  const array = new Float64Array(arena.buffer, arena.top, length * WIDTH);
  arena.top += sizeOf(length);
  return array;
}

/** `length` zeros in an arena of their own, which lives as long as a view of it does. Costs tens of microseconds. */
export function allocateResident(length: number): Float64Array {
  const arena = useSimd(true) ? createArena(sizeOf(length)) : undefined;
  return arena ? take(arena, length) : allocate(length);
}

/** Lends `body` a resident array of `length` elements, with any contents. */
export function withResident<Result>(
  length: number, body: (memory: Float64Array) => Result, arena = useSimd(true) ? scratchArena(sizeOf(length)) : undefined,
): Result {
  if (!arena) return body(allocate(length));
  const { top } = arena;
  try {
    return body(take(arena, length));
  } finally {
    arena.top = top;
  }
}

/** Lends `body` a resident array of `length` elements in the arena of `neighbour`. Returns false if there is no such room. */
export function withResidentBeside(neighbour: Float64Array, length: number, body: (memory: Float64Array) => void): boolean {
  const arena = arenaOf(neighbour.buffer);
  if (!arena || !hasRoom(arena, sizeOf(length))) return false;
  withResident(length, body, arena);
  return true;
}

/** A column-major matrix within an array. */
export interface Operand {
  readonly array: Float64Array;
  readonly offset: number;
  readonly ld: number;
  readonly rows: number;
  readonly columns: number;
  /** `'in'`: only read. `'out'`: wholly overwritten. `'inout'`: both. */
  readonly direction: 'in' | 'out' | 'inout';
}

export function operand(direction: Operand['direction'], rows: number, columns: number, array: Float64Array, offset: number, ld: number): Operand {
  return { array, offset, ld, rows, columns, direction };
}

/** A leading dimension that aligns the columns for SIMD, and spreads them over the sets of the cache. */
export function goodLeadingDimension(rows: number): number {
  const ld = Math.max(4, (rows + 3) & ~3);
  return ld % 64 === 0 && ld > 64 ? ld + 8 : ld;
}

/**
 * Runs `body` on resident copies of `operands`, then copies the results back. Each copy has offset 0. `body` also
 * gets `scratchLength` resident elements with any contents.
 */
export function onResidentCopies<Result>(
  operands: readonly Operand[], scratchLength: number, body: (copies: Operand[], scratch: Float64Array) => Result,
): Result {
  const roomOutside = (home: Arena | undefined): number => operands.reduce(
    (sum, { rows, columns, array }) => sum + (array.buffer === home?.buffer ? 0 : goodLeadingDimension(rows) * columns), scratchLength);
  // An operand that is resident already stays in place, if the others fit beside it.
  const home = operands.map(({ array }) => arenaOf(array.buffer)).findLast((arena) => arena && hasRoom(arena, sizeOf(roomOutside(arena))));
  return withResident(roomOutside(home), (memory) => {
    let used = 0;
    const copies = operands.map(({ direction, rows, columns, array, offset, ld }) => {
      if (array.buffer === memory.buffer) return operand(direction, rows, columns, array.subarray(offset * WIDTH), 0, ld);
      const copyLd = goodLeadingDimension(rows), copy = memory.subarray(used, used += copyLd * columns * WIDTH);
      if (direction !== 'out') copyBlock(rows, columns, array, offset, ld, copy, 0, copyLd);
      return operand(direction, rows, columns, copy, 0, copyLd);
    });
    const result = body(copies, memory.subarray(used));
    operands.forEach(({ direction, rows, columns, array, offset, ld }, i) => {
      if (direction !== 'in' && array.buffer !== memory.buffer) copyBlock(rows, columns, copies[i].array, 0, copies[i].ld, array, offset, ld);
    });
    return result;
  }, home);
}

/** Runs `body` on a resident copy of the m×n matrix A if that `pays`, and otherwise on A itself. */
export function onResidentCopy<Result>(
  pays: boolean, direction: Operand['direction'], m: number, n: number, a: Float64Array, lda: number,
  body: (a: Float64Array, lda: number) => Result,
): Result {
  if (!useSimd(pays) || arenaOf(a.buffer)) return body(a, lda);
  const ld = goodLeadingDimension(m);
  return withResident(ld * n, (copy) => {
    if (direction !== 'out') copyBlock(m, n, a, 0, lda, copy, 0, ld);
    const result = body(copy, ld);
    if (direction !== 'in') copyBlock(m, n, copy, 0, ld, a, 0, lda);
    return result;
  });
}
