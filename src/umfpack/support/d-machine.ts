// Runs the kernels as WebAssembly, in the arena where Level-3 kernels work in place, or else as the TypeScript that they also are.
// @twins z
import { withResident } from '../../blas/wasm/d-resident.js';
import { WIDTH } from '../../core/d-precision.js';
import { bufferOf, byteOffsetOf } from '../../core/views.js';
import { type Arena, hasRoom } from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';
import { copyToHeap, type Heap, onHeap } from '../../wasm/heap.js';
import { KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from '../derived/d-factor-binary.js';
import { divide, eliminate } from '../kernels/d-dense.js';

import * as typescript from '../kernels/d-entries.js';

type Kernels = typeof typescript;

/** The kernels, and the way to and from their memory. In WebAssembly, what they call an array is its address. */
interface Machine {
  readonly kernels: Kernels;
  /** The first `length` cells of an array, as an argument. */
  pass<Cells extends Int32Array | Float64Array>(array: Cells, length: number): Cells;
  /** `length` cells with any contents, as an argument. TypeScript uses `spare`, if there is one. */
  room(length: number, spare?: Float64Array): Float64Array;
  /** Views of what a kernel returned. They are valid until the next call. */
  ints(result: Int32Array, length: number): Int32Array;
  reals(result: Float64Array, length: number): Float64Array;
}

const ELEMENT_BYTES = WIDTH * Float64Array.BYTES_PER_ELEMENT, MOST_BYTES = 2 ** 32 - 2 ** 27;

/** The memory of the running call, for what the kernels hand back to the library. */
let resident: Float64Array | undefined;
const offsetIn = (memory: Float64Array, address: number): number => ((address >>> 0) - memory.byteOffset) / ELEMENT_BYTES;

const factorModule = /* @__PURE__ */ new KernelModule<Kernels & Heap>(BINARY, {
  host: {
    eliminateLarge(pivots: number, rows: number, l: number, ld: number, x: number, count: number): void {
      if (resident) eliminate(resident, pivots, rows, offsetIn(resident, l) | 0, ld, offsetIn(resident, x) | 0, count);
    },
    divideCarefully(x: number, count: number, divisor: number): void {
      if (resident) divide(resident, offsetIn(resident, x), count, resident, offsetIn(resident, divisor));
    },
  },
});

/** Undefined if `memory` is not resident, or proves too small. */
function runIn<Result>(memory: Float64Array, work: (machine: Machine) => Result): Result | undefined {
  const { buffer, byteOffset, byteLength } = memory, kernels = factorModule.on(memory);
  if (!kernels) return undefined;
  const ints = (address: unknown, length: number): Int32Array => new Int32Array(buffer, Number(address) >>> 0, length);
  const reals = (address: unknown, length: number): Float64Array => new Float64Array(buffer, Number(address) >>> 0, length);
  const pass = <Cells extends Int32Array | Float64Array>(array: Cells, length: number): Cells =>
    (bufferOf(array) === buffer ? byteOffsetOf(array) : copyToHeap(kernels, buffer, array, length)) as unknown as Cells;
  const room = (length: number): Float64Array => kernels.takeCells(2 * length) as Float64Array;
  resident = memory;
  try {
    return onHeap(kernels, byteOffset, byteOffset + byteLength, () => work({ kernels, pass, room, ints, reals }));
  } finally {
    resident = undefined;
  }
}

/**
 * Runs `work`, which is expected to need `bytes`; given 0, in TypeScript. If it needs more, it starts again. Pages that it
 * never touches cost nothing. If it fits into `home`, it runs there, and the arrays that lie there are not copied.
 */
export function onMachine<Result>(bytes: number, home: Arena | undefined, work: (machine: Machine) => Result): Result {
  if (home && useSimd() && hasRoom(home, bytes)) {
    const result = withResident(Math.ceil(bytes / ELEMENT_BYTES), (memory) => runIn(memory, work), home);
    if (result !== undefined) return result;
  }
  for (let room = Math.min(bytes, MOST_BYTES), last = 0; useSimd() && room > last; last = room, room = Math.min(8 * room, MOST_BYTES)) {
    const result = withResident(Math.ceil(room / ELEMENT_BYTES), (memory) => {
      if (!factorModule.on(memory)) room = MOST_BYTES; // a host that refuses this much will refuse more
      return runIn(memory, work);
    });
    if (result !== undefined) return result;
  }
  const view = <Cells extends Int32Array | Float64Array>(array: Cells, length: number): Cells => array.subarray(0, length) as Cells;
  return work({ kernels: typescript, pass: view, room: (length, spare) => spare ?? new Float64Array(length), ints: view, reals: view });
}
