// Runs a kernel as WebAssembly, which has no bounds to check and needs no warming up, or else as the TypeScript that it also is.
import { createArena, scratchArena } from '../wasm/arena.js';
import { useSimd } from '../wasm/backend.js';
import { copyToHeap, type Heap, onHeap, viewLike } from '../wasm/heap.js';
import { type Instance, KernelModule } from '../wasm/kernel-module.js';
import { BINARY } from './derived/kernels-binary.js';
import type { Pattern } from './pattern.js';

type Kernels = typeof import('./kernels/entries.js');
type Output = Int32Array | Float64Array;
type Argument = number | boolean | Output;

/** In WebAssembly, a kernel takes the address of each array. */
type Exports = Record<keyof Kernels, (...values: (number | boolean)[]) => void> & Heap;

const PAGE = 65536, MOST_BYTES = 65535 * PAGE;
/** Up to this size, a call uses the scratch arena. A larger call gets an arena that is left to the collector. */
const SCRATCH_BYTES = 480 * PAGE;
/** Below this many entries, the copies cost more than they gain. */
const LEAST_ENTRIES = 32;
/** A larger pattern would take the kernels' offsets beyond 32 bits. */
const MOST_CELLS = 2 ** 29;

const orderings = /* @__PURE__ */ new KernelModule<Exports>(BINARY);

/** Returns false, having changed nothing, if the machine's memory is too small. */
function runOn(machine: Instance<Exports>, name: keyof Kernels, a: Pattern, outputs: Output[], values: Argument[]): boolean {
  const { buffer, top } = machine.arena;
  return onHeap(machine, top, buffer.byteLength, () => {
    const addressed = values.map((value) => {
      if (typeof value !== 'object') return value;
      if (outputs.includes(value)) return Number(machine.takeCells(value.byteLength / 4)) >>> 0;
      return copyToHeap(machine, buffer, value, value === a.colptr ? a.columns + 1 : value === a.rowind ? a.colptr[a.columns] : a.columns);
    });
    machine[name](...addressed);
    for (const output of outputs) output.set(viewLike(output, buffer, Number(addressed[values.indexOf(output)]), output.length));
    return true;
  }) ?? false;
}

/** A machine of at most `mostBytes` for a kernel that takes this much memory for each entry, if one should and can be used. */
function machineFor(a: Pattern, cellsPerEntry: number, mostBytes: number): Instance<Exports> | undefined {
  const entries = a.colptr[a.columns], bytes = PAGE + 4 * (cellsPerEntry * entries + 32 * a.columns + 8 * a.rows);
  if (entries + a.rows + a.columns > MOST_CELLS) throw new RangeError(`a pattern of ${entries} entries is too large to order`);
  if (bytes > mostBytes || !useSimd(entries >= LEAST_ENTRIES)) return undefined;
  const arena = bytes <= SCRATCH_BYTES ? scratchArena(bytes) : createArena(bytes);
  return arena && orderings.in(arena);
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
  const machine = machineFor(a, 4, SCRATCH_BYTES);
  if (!machine || !runOn(machine, name, a, outputs, values)) kernel(...values);
}

/** A limit on a count, which may be fractional or infinite, as an integer that a kernel can take. */
export function asCount(limit: number): number {
  return Math.max(-1, Math.min(Math.floor(limit), 0x7fffffff)) | 0;
}
