// WebAssembly memory. Growing a memory detaches its views, so an arena never grows: a larger one takes its place,
// and the garbage collector frees the old one when its last view is gone.
import type { NumericArray } from '../core/values.js';
import { bufferOf, byteOffsetOf } from '../core/views.js';

const PAGE = 2 ** 16;
/** Every arena starts with a workspace for each thread, for packed panels. Pages never touched cost nothing. */
export const WORKSPACE = 40 * PAGE;
/** A loan takes whole cache lines, and a vector load may reach a little past the last element. */
const SLACK = 320;
/** The scratch arena stays for the next call if it is no larger than this; otherwise only until memory is wanted. */
const KEEP_LIMIT = 2 ** 26;

export interface Arena {
  readonly memory: WebAssembly.Memory;
  readonly buffer: ArrayBufferLike;
  readonly size: number;
  /** The threads that have a workspace here. If more than one, the memory is shared. */
  readonly threads: number;
  /** The address of the first free byte. */
  top: number;
  /** The instances of kernel modules, each in its module's slot. */
  readonly instances: unknown[];
  /** The view last lent at each depth of nesting, which the next loan of that size can use again. */
  readonly loans: (NumericArray | undefined)[];
  /** Other views that are worth keeping, because a new one costs more than copying a short vector. */
  readonly views: (NumericArray | undefined)[];
}

const arenas = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Arena>();
let threads = 1;
let kept: Arena | undefined;
let large: WeakRef<Arena> | undefined;

/** The arena of each loan that has not ended, the outermost first. */
const lenders: Arena[] = [];

/** The arena in which an array lies, if any. It is quickest for an array on loan. */
export function residenceOf(array: NumericArray): Arena | undefined {
  for (let depth = lenders.length - 1; depth >= 0; depth--) if (lenders[depth].loans[depth] === array) return lenders[depth];
  return byteOffsetOf(array) < WORKSPACE ? undefined : arenas.get(bufferOf(array));
}

/** The view that served the last loan at the depth of the next. */
export function lastLoan(arena: Arena): NumericArray | undefined {
  return lenders.length < arena.loans.length ? arena.loans[lenders.length] : undefined;
}

/** Lends the next `bytes` of an arena, which `view` shows. Loans end in reverse order. */
export function beginLoan(arena: Arena, view: NumericArray, bytes: number): void {
  arena.loans[lenders.length] = view;
  arena.top += bytes;
  lenders.push(arena);
}

/** Ends the last loan, which began at `top`. */
export function endLoan(arena: Arena, top: number): void {
  arena.top = top;
  lenders.pop();
}

/** A new arena with `bytes` free bytes, all zero; undefined if the host cannot give that much. */
export function createArena(bytes: number): Arena | undefined {
  const pages = Math.ceil((threads * WORKSPACE + bytes + SLACK) / PAGE);
  if (pages >= 2 ** 16) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: threads > 1 });
    const { buffer } = memory;
    const arena = { memory, buffer, size: buffer.byteLength, threads, top: threads * WORKSPACE, instances: [],
      loans: [], views: [] };
    arenas.set(buffer, arena);
    return arena;
  } catch {
    return undefined;
  }
}

export function hasRoom(arena: Arena, bytes: number): boolean {
  return arena.top + bytes + SLACK <= arena.size;
}

/** An arena for short-lived data, with `bytes` free bytes. */
export function scratchArena(bytes: number): Arena | undefined {
  const current = lenders.length > 0 ? lenders[lenders.length - 1] : kept; // nested loans work best in one arena
  if (current && hasRoom(current, bytes)) return current;
  const largeArena = large?.deref();
  if (largeArena && hasRoom(largeArena, bytes)) return largeArena;
  if (kept && hasRoom(kept, bytes)) return kept;
  const arena = createArena(Math.max(2 * bytes, 16 * PAGE)) ?? createArena(bytes); // room for nested calls, if possible
  if (arena && arena.size > KEEP_LIMIT) large = new WeakRef(arena);
  else kept = arena ?? kept;
  return arena;
}

/** Lays out all later arenas for this many threads. */
export function prepareArenasFor(count: number): void {
  if (count !== threads) kept = large = undefined;
  threads = count;
}
