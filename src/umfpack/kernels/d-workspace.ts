// The memory of the factorization: a stack of elements, with the current front on top of it. Offsets count elements.
// @twins z
import { WIDTH } from '../../core/d-precision.js';
import {
  allocate, allocateReals, checkedSize, type int, type Ints, larger, moveReals, type Reals, toReal,
} from '../../wasm/kernels/platform.js';
import { COUNT, LIVE, VALUES } from './layout.js';

export class Workspace {
  memory: Reals;
  capacity: int;
  /** The end of the stack, and the start of the front. */
  top: int = 0;
  /** The `depth` elements on the stack, bottom first. Some may be dead. */
  stack: Ints;
  depth: int = 0;
  /** The most memory ever in use. */
  peak: int = 0;
  compactions: int = 0;
  enlargements: int = 0;

  constructor(capacity: int, maxElements: int) {
    this.memory = allocateReals(WIDTH * capacity);
    this.capacity = capacity;
    this.stack = allocate(maxElements);
  }

  /** Makes room for a front, keeping the first `kept` columns that are there. This may change `top` and `memory`. */
  reserve(pool: Ints, rows: int, columns: int, kept: int): void {
    const size = toReal(rows) * toReal(columns);
    if (size > toReal(this.capacity - this.top)) {
      this.compact(pool, rows * kept);
      // With less to spare, compactions would follow each other closely.
      if (1.25 * (toReal(this.top) + size) > toReal(this.capacity)) this.enlarge(2 * (toReal(this.top) + size), this.top + rows * kept);
    }
    this.peak = larger(this.peak, this.top + rows * columns);
  }

  private compact(pool: Ints, frontSize: int): void {
    const { stack, memory } = this;
    let top = 0, depth = 0;
    for (let i = 0; i < this.depth; i++) {
      const element = stack[i], size = pool[element + COUNT] * pool[element + COUNT + 1];
      if (pool[element + LIVE] === 0) continue;
      moveReals(WIDTH * size, memory, WIDTH * pool[element + VALUES], memory, WIDTH * top);
      pool[element + VALUES] = top;
      top += size;
      stack[depth++] = element;
    }
    moveReals(WIDTH * frontSize, memory, WIDTH * this.top, memory, WIDTH * top);
    this.top = top;
    this.depth = depth;
    this.compactions++;
  }

  private enlarge(capacity: number, used: int): void {
    const memory = allocateReals(checkedSize(toReal(WIDTH) * capacity));
    moveReals(WIDTH * used, this.memory, 0, memory, 0);
    this.memory = memory;
    this.capacity = checkedSize(capacity);
    this.enlargements++;
  }

  /** Keeps the values of a new element, which lie within the front at `from`, in the place of the dead elements beneath. */
  push(pool: Ints, element: int, from: int, ld: int): void {
    const { stack, memory } = this, rows = pool[element + LIVE], columns = pool[element + LIVE + 1];
    while (this.depth > 0 && pool[stack[this.depth - 1] + LIVE] === 0) this.top = pool[stack[--this.depth] + VALUES];
    if (rows === 0) return;
    for (let j = 0, to = this.top; j < columns; j++, from += ld, to += rows) moveReals(WIDTH * rows, memory, WIDTH * from, memory, WIDTH * to);
    pool[element + VALUES] = this.top;
    this.top += rows * columns;
    stack[this.depth++] = element;
  }
}
