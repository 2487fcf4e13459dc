// WebAssembly memory. Growing a memory detaches its views, so an arena never grows: a larger one takes its place,
// and the garbage collector frees the old one when its last view is gone.

const PAGE = 2 ** 16;
/** Every arena starts with a workspace for each thread, for packed panels. Pages never touched cost nothing. */
export const WORKSPACE = 40 * PAGE;
/** A vector load may reach a little past the last element. */
const SLACK = 256;
/** The scratch arena stays for the next call if it is no larger than this; otherwise only until memory is wanted. */
const KEEP_LIMIT = 2 ** 26;

export interface Arena {
  readonly memory: WebAssembly.Memory;
  readonly buffer: ArrayBufferLike;
  /** The threads that have a workspace here. If more than one, the memory is shared. */
  readonly threads: number;
  /** The address of the first free byte. */
  top: number;
}

const arenas = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Arena>();
let threads = 1;
let kept: Arena | undefined;
let large: WeakRef<Arena> | undefined;

/** The arena whose bytes `buffer` shows, if any. */
export function arenaOf(buffer: ArrayBufferLike): Arena | undefined {
  return arenas.get(buffer);
}

/** A new arena with `bytes` free bytes, all zero; undefined if the host cannot give that much. */
export function createArena(bytes: number): Arena | undefined {
  const pages = Math.ceil((threads * WORKSPACE + bytes + SLACK) / PAGE);
  if (pages >= 2 ** 16) return undefined;
  try {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: threads > 1 });
    const arena = { memory, buffer: memory.buffer, threads, top: threads * WORKSPACE };
    arenas.set(arena.buffer, arena);
    return arena;
  } catch {
    return undefined;
  }
}

export function hasRoom(arena: Arena, bytes: number): boolean {
  return arena.top + bytes + SLACK <= arena.buffer.byteLength;
}

/** An arena for short-lived data, with `bytes` free bytes. Its user raises `top`, and restores it when done. */
export function scratchArena(bytes: number): Arena | undefined {
  const largeArena = large?.deref();
  if (largeArena && hasRoom(largeArena, bytes)) return largeArena;
  if (kept && hasRoom(kept, bytes)) return kept;
  const arena = createArena(Math.max(2 * bytes, 16 * PAGE)) ?? createArena(bytes); // room for nested calls, if possible
  if (arena && arena.buffer.byteLength > KEEP_LIMIT) large = new WeakRef(arena);
  else kept = arena ?? kept;
  return arena;
}

/** Lays out all later arenas for this many threads. */
export function prepareArenasFor(count: number): void {
  if (count !== threads) kept = large = undefined;
  threads = count;
}
