// Runs a kernel as WebAssembly, which has no bounds to check and needs no warming up, or else as the TypeScript that it also is.
import { decodeBase64, tryCompile, useSimd } from '../blas/wasm/backend.js';
import { BINARY } from './derived/kernels-binary.js';
import type { Pattern } from './pattern.js';

type Kernels = typeof import('./kernels/entries.js');
type Argument = number | boolean | Int32Array | Float64Array;

interface Machine {
  readonly ints: Int32Array;
  readonly reals: Float64Array;
  /** A kernel takes the address of each array. */
  readonly exports: Record<keyof Kernels, (...values: (number | boolean)[]) => void>
    & { setHeap(from: number, to: number): void; isExhausted(): boolean };
}

const PAGE = 65536, MOST_BYTES = 65535 * PAGE;
/** A machine of this size is kept for the next call. A larger one is left to the collector. */
const KEPT_BYTES = 512 * PAGE;
/** The kernels have no static data, but address 0 means null. */
const FIRST_ADDRESS = 1024;
/** Below this many entries, the copies cost more than they gain. */
const LEAST_ENTRIES = 32;
/** A larger pattern would take the kernels' offsets beyond 32 bits. */
const MOST_CELLS = 2 ** 29;

/** Null if the host refuses it. */
let compiled: WebAssembly.Module | null | undefined;
let kept: Machine | undefined;

/** Undefined if there is no such memory to be had. It never grows, since that would slow every typed array in the process. */
function createMachine(bytes: number): Machine | undefined {
  if (compiled === undefined) compiled = tryCompile(decodeBase64(BINARY)) ?? null;
  if (!compiled) return undefined;
  try {
    const pages = Math.ceil(bytes / PAGE), memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const exports = new WebAssembly.Instance(compiled, { env: { memory } }).exports as Machine['exports'];
    return { ints: new Int32Array(memory.buffer), reals: new Float64Array(memory.buffer), exports };
  } catch {
    return undefined;
  }
}

/** Returns false, having changed nothing, if the machine's memory is too small. */
function runOn({ ints, reals, exports }: Machine, name: keyof Kernels, a: Pattern, values: readonly Argument[]): boolean {
  const entries = a.colptr[a.columns], isInput = (value: Argument): boolean => value === a.colptr || value === a.rowind;
  let top = FIRST_ADDRESS;
  const addressed = values.map((value) => {
    if (typeof value !== 'object') return value;
    const address = top, length = value === a.colptr ? a.columns + 1 : value === a.rowind ? entries : value.length;
    if (isInput(value)) ints.set(value.length === length ? value : value.subarray(0, length), address / 4);
    top += 8 * Math.ceil(length * value.BYTES_PER_ELEMENT / 8);
    return address;
  });
  exports.setHeap(top, ints.byteLength);
  try {
    exports[name](...addressed);
  } catch (error) {
    if (exports.isExhausted()) return false;
    throw error;
  }
  values.forEach((value, k) => {
    if (typeof value !== 'object' || isInput(value)) return;
    const first = Number(addressed[k]) / value.BYTES_PER_ELEMENT;
    value.set((value instanceof Int32Array ? ints : reals).subarray(first, first + value.length));
  });
  return true;
}

/**
 * Calls `kernel`, whose name in kernels/entries.ts is `name`. Among its arguments, the two arrays of `a` are inputs, and every other
 * array is an output. `cellsPerEntry` bounds the memory that it takes for each entry; pages that it never touches cost nothing.
 */
export function runKernel<Values extends Argument[]>(
  name: keyof Kernels, kernel: (...values: Values) => void, a: Pattern, cellsPerEntry: number, ...values: NoInfer<Values>
): void {
  const entries = a.colptr[a.columns], bytes = PAGE + 4 * (cellsPerEntry * entries + 32 * a.columns + 8 * a.rows);
  if (entries + a.rows + a.columns > MOST_CELLS) throw new RangeError(`a pattern of ${entries} entries is too large to order`);
  if (useSimd(entries >= LEAST_ENTRIES) && bytes <= MOST_BYTES) {
    const machine = bytes <= KEPT_BYTES ? kept ??= createMachine(KEPT_BYTES) : createMachine(bytes);
    if (machine && runOn(machine, name, a, values)) return;
  }
  kernel(...values);
}

/** A limit on a count, which may be fractional or infinite, as an integer that a kernel can take. */
export function asCount(limit: number): number {
  return Math.max(-1, Math.min(Math.floor(limit), 0x7fffffff)) | 0;
}
