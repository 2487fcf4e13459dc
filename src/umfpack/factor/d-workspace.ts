// The memory of the factorization: a stack of elements, with the current front on top of it.
// @twins z
import { allocateResident } from '../../blas/wasm/d-resident.js';
import { WIDTH } from '../../core/d-precision.js';
import { extent, LIVE, VALUES } from './active-pattern.js';
import { FrontKernels } from './d-front-kernels.js';

/** Offsets, even those of the integers, must stay 32-bit numbers. */
export const MAX_CELLS = 2 ** 30 - 1;

export class Workspace {
  kernels: FrontKernels;
  /** The end of the stack, and the start of the front. */
  top = 0;
  /** The most elements of memory ever in use. */
  peak = 0;
  compactions = 0;
  enlargements = 0;
  /** The elements on the stack, bottom first. Some may be dead. */
  private readonly stack: number[] = [];

  constructor(memory: Float64Array) {
    this.kernels = new FrontKernels(memory);
  }

  /** Makes room for a front of `size` elements, keeping the first `kept` that are there. This may change `top` and `kernels`. */
  reserve(pool: Int32Array, size: number, kept: number): void {
    if (WIDTH * (this.top + size) > this.kernels.memory.length) this.makeRoom(pool, size, kept);
    if (this.top + size > this.peak) this.peak = this.top + size;
  }

  private makeRoom(pool: Int32Array, size: number, kept: number): void {
    const { stack } = this, { memory } = this.kernels, front = this.top;
    let top = 0, depth = 0;
    for (const element of stack) {
      if (pool[element + LIVE] === 0) continue;
      const from = pool[element + VALUES], length = extent(pool, element, 0) * extent(pool, element, 1);
      if (from !== top) memory.copyWithin(WIDTH * top, WIDTH * from, WIDTH * (from + length));
      pool[element + VALUES] = top;
      top += length;
      stack[depth++] = element;
    }
    stack.length = depth;
    memory.copyWithin(WIDTH * top, WIDTH * front, WIDTH * (front + kept));
    this.top = top;
    this.compactions++;
    if (1.25 * WIDTH * (top + size) <= memory.length) return; // with less to spare, compactions would follow each other closely
    if (WIDTH * (top + size) > MAX_CELLS) throw new RangeError('the fronts are too large');
    const larger = allocateResident(Math.min(2 * (top + size), Math.floor(MAX_CELLS / WIDTH)));
    larger.set(memory.subarray(0, WIDTH * (top + kept)));
    this.kernels = new FrontKernels(larger);
    this.enlargements++;
  }

  /** Keeps the values of a new element, which lie within the front at `from`, in the place of the dead elements beneath. */
  push(pool: Int32Array, element: number, from: number, ld: number): void {
    const { stack } = this;
    while (stack.length > 0 && pool[stack[stack.length - 1] + LIVE] === 0) {
      this.top = pool[stack[stack.length - 1] + VALUES];
      stack.pop();
    }
    const rows = pool[element + LIVE], columns = pool[element + LIVE + 1];
    if (rows === 0) return;
    this.kernels.pack(rows, columns, from, ld, this.top);
    pool[element + VALUES] = this.top;
    this.top += rows * columns;
    stack.push(element);
  }
}
