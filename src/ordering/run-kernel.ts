// Runs a kernel as WebAssembly, which has no bounds to check and needs no warming up, or else as the TypeScript that it also is.
import { useSimd } from '../blas/wasm/backend.js';
import { decodeBase64, tryCompile } from '../blas/wasm/compile.js';
import { BINARY } from './derived/kernels-binary.js';
import type { Pattern } from './pattern.js';

type Kernels = typeof import('./kernels/entries.js');
type Output = Int32Array | Float64Array;
type Argument = number | boolean | Output;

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
function runOn({ ints, reals, exports }: Machine, name: keyof Kernels, a: Pattern, outputs: Output[], values: Argument[]): boolean {
  let top = FIRST_ADDRESS;
  const addressed = values.map((value) => {
    if (typeof value !== 'object') return value;
    const address = top, isOutput = outputs.includes(value);
    const length = isOutput ? value.length : value === a.colptr ? a.columns + 1 : value === a.rowind ? a.colptr[a.columns] : a.columns;
    if (!isOutput) ints.set(value.length === length ? value : value.subarray(0, length), address / 4);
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
  for (const output of outputs) {
    const first = Number(addressed[values.indexOf(output)]) / output.BYTES_PER_ELEMENT;
    output.set((output instanceof Int32Array ? ints : reals).subarray(first, first + output.length));
  }
  return true;
}

/** A machine of at most `mostBytes` for a kernel that takes this much memory for each entry, if one should and can be used. */
function machineFor(a: Pattern, cellsPerEntry: number, mostBytes: number): Machine | undefined {
  const entries = a.colptr[a.columns], bytes = PAGE + 4 * (cellsPerEntry * entries + 32 * a.columns + 8 * a.rows);
  if (entries + a.rows + a.columns > MOST_CELLS) throw new RangeError(`a pattern of ${entries} entries is too large to order`);
  if (bytes > mostBytes || !useSimd(entries >= LEAST_ENTRIES)) return undefined;
  return bytes <= KEPT_BYTES ? kept ??= createMachine(KEPT_BYTES) : createMachine(bytes);
}

/**
 * Calls `kernel`, whose name in kernels/entries.ts is `name`, on `values`. The arrays among those are the two of `a`, the `outputs`,
 * and inputs with a cell for each column. `cellsPerEntry` bounds the memory that it takes; pages that it never touches cost nothing.
 */
export function runKernel<Values extends Argument[]>(
  name: keyof Kernels, kernel: (...values: Values) => void, a: Pattern, cellsPerEntry: number, outputs: Output[], ...values: NoInfer<Values>
): void {
  const machine = machineFor(a, cellsPerEntry, MOST_BYTES);
  if (!machine || !runOn(machine, name, a, outputs, values)) kernel(...values);
}

/** The same for a kernel that only passes over the pattern a few times, which would not repay a machine of its own. */
export function runPass<Values extends Argument[]>(
  name: keyof Kernels, kernel: (...values: Values) => void, a: Pattern, outputs: Output[], ...values: NoInfer<Values>
): void {
  const machine = machineFor(a, 4, KEPT_BYTES);
  if (!machine || !runOn(machine, name, a, outputs, values)) kernel(...values);
}

/** A limit on a count, which may be fractional or infinite, as an integer that a kernel can take. */
export function asCount(limit: number): number {
  return Math.max(-1, Math.min(Math.floor(limit), 0x7fffffff)) | 0;
}
