// Substitution in WebAssembly. The factors are the user's arrays, which may change between calls, so each call copies them
// in: all at once if they are small, and otherwise through a window that stays in the cache.
import { address, bytes, withResident } from '../../blas/wasm/d-resident.js';
import { WIDTH } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { KernelModule } from '../../wasm/kernel-module.js';
import { BINARY } from '../derived/d-solve-binary.js';
import type { Factors, Sweeps } from './d-substitute.js';

/** The exports of assembly/solve, which documents them. Arrays are addresses. */
interface Kernels {
  sweepLower(transposed: boolean, first: number, end: number, x: number, stride: number, dense: number, ...L: number[]): void;
  sweepUpper(transposed: boolean, unit: boolean, first: number, end: number, x: number, stride: number, ...LU: number[]): void;
  carry(inwards: boolean, conjugates: boolean, n: number, count: number, b: number, order: number, x: number, stride: number): void;
  areBelow(n: number, count: number, indices: number): number;
}

const kernelModule = /* @__PURE__ */ new KernelModule<Kernels>(BINARY);

/** Factors with up to so many values are copied whole. Of larger ones, the window takes about so many at a time. */
const WHOLE = 2 ** 16, WINDOW = 2 ** 14;
/** A column is copied alone if that leaves out so many values below its square. */
const WORTH_SKIPPING = 160;
const TILE_BYTES = 64;

/** The bytes of a row of so many vectors. */
const strideFor = (count: number): number => (count === 1 ? bytes(1) : Math.ceil(bytes(count) / TILE_BYTES) * TILE_BYTES);

/** Lends `body` sweeps for up to `most` vectors at a time; or `undefined`, if WebAssembly has no room for them. */
export function withSimdSweeps<Result>(factors: Factors, most: number, body: (sweeps: Sweeps | undefined) => Result): Result {
  const { n, L, U } = factors, values = L.nzval_colptr[n] + U.colptr[n];
  const room = 2 * Math.ceil((values <= WHOLE ? Math.max(values, L.rowind_colptr[n], 0) : WINDOW + 2 * n) / 2) + 2;
  const elements = n * (strideFor(most) / bytes(1) + most + 1) + 2 * room, integers = 6 * (n + 1) + 2 * room;
  return withResident(elements + Math.ceil(4 * integers / bytes(1)), (memory) => {
    const kernels = kernelModule.on(memory);
    if (!kernels) return body(undefined);
    try {
      const cells = new Int32Array(kernels.arena.buffer, address(memory, elements), integers);
      return body(new SimdSweeps(factors, kernels, memory, cells, room, most));
    } catch (error) {
      throw error instanceof WebAssembly.RuntimeError ? damaged() : error;
    }
  });
}

const damaged = (): RangeError => new RangeError('the factors L and U have an index or a pointer that is out of range');

/** `length` cells of `source`, from `start` on. */
function stretchOf<Cells extends Int32Array | Float64Array>(source: Cells, start: number, length: number): Cells {
  return start === 0 && length === source.length ? source : source.subarray(start, start + length) as Cells;
}

class SimdSweeps implements Sweeps {
  /** Offsets in `memory`. It has the rows of the vectors, a dense vector, the vectors by columns, and the values of L and U. */
  private readonly dense: number;
  private readonly columns: number;
  private readonly values: number;
  /** The addresses of six arrays of L and three of U, as if each were there whole. */
  private readonly arrays: number[];
  private readonly isWhole: boolean;
  private stride = 0;

  /** `cells` has five arrays of pointers and a permutation, of n + 1 cells each, and then the indices of L and of U. */
  constructor(
    private readonly factors: Factors, private readonly kernels: Kernels, private readonly memory: Float64Array,
    private readonly cells: Int32Array, private readonly room: number, most: number,
  ) {
    const { n, L, U } = factors, at = (k: number): number => cells.byteOffset + 4 * k * (n + 1);
    this.dense = n * strideFor(most) / bytes(1);
    this.columns = this.dense + n;
    this.values = this.columns + n * most;
    this.arrays = [at(0), at(1), at(2), 0, at(3), 0, at(4), 0, 0];
    [L.sup_to_col, L.col_to_sup, L.rowind_colptr, L.nzval_colptr, U.colptr]
      .forEach((pointers, k) => cells.set(stretchOf(pointers, 0, Math.min(n + 1, pointers.length)), k * (n + 1)));
    this.isWhole = L.nzval_colptr[n] + U.colptr[n] <= WHOLE;
    if (this.isWhole) this.loadLower(0, n, false);
    if (this.isWhole) this.loadUpper(0, n);
  }

  load(op: Op, order: Int32Array | undefined, count: number, b: Float64Array, ib: number, ldb: number): void {
    const { factors: { n }, memory, columns } = this;
    this.stride = strideFor(count);
    if (this.stride > bytes(count)) memory.fill(0, 0, WIDTH * n * this.stride / bytes(1)); // what lay there might be slow to compute with
    for (let k = 0; k < count; k++) memory.set(stretchOf(b, WIDTH * (ib + k * ldb), WIDTH * n), WIDTH * (columns + k * n));
    this.carry(true, op, order, count);
  }

  store(op: Op, order: Int32Array | undefined, count: number, b: Float64Array, ib: number, ldb: number): void {
    const { factors: { n }, memory, columns } = this;
    this.carry(false, op, order, count);
    for (let k = 0; k < count; k++) b.set(stretchOf(memory, WIDTH * (columns + k * n), WIDTH * n), WIDTH * (ib + k * ldb));
  }

  lower(op: Op): void {
    const { kernels, memory, stride, arrays } = this;
    this.inStretches(op === 'N', (first, end) => {
      if (!this.isWhole) this.loadLower(first, end, false);
      kernels.sweepLower(op !== 'N', first, end, address(memory, 0), stride, address(memory, this.dense), ...arrays);
    });
  }

  upper(op: Op, unit: boolean): void {
    const { kernels, memory, stride, arrays } = this;
    this.inStretches(op !== 'N', (first, end) => {
      if (!this.isWhole) this.loadLower(first, end, true);
      if (!this.isWhole) this.loadUpper(first, end);
      kernels.sweepUpper(op !== 'N', unit, first, end, address(memory, 0), stride, ...arrays);
    });
  }

  private carry(inwards: boolean, op: Op, order: Int32Array | undefined, count: number): void {
    const { factors: { n }, kernels, memory, cells } = this, at = 5 * (n + 1);
    if (order) cells.set(stretchOf(order, 0, n), at);
    else for (let i = 0; i < n; i++) cells[at + i] = i;
    kernels.carry(inwards, op === 'C', n, count, address(memory, this.columns), cells.byteOffset + 4 * at, address(memory, 0), this.stride);
  }

  /** Visits runs of columns that fill the window, from the first or from the last. */
  private inStretches(forward: boolean, visit: (first: number, end: number) => void): void {
    const { n, L: { nzval_colptr }, U: { colptr } } = this.factors;
    if (this.isWhole) return visit(0, n);
    for (let edge = forward ? 0 : n, step = forward ? 1 : -1; edge !== n - (forward ? 0 : n);) {
      const valuesUpTo = (j: number): number => Math.abs(nzval_colptr[j] - nzval_colptr[edge] + colptr[j] - colptr[edge]);
      let width = 1;
      for (let more = WINDOW; more >= 1; more >>= 1) if (valuesUpTo(edge + step * (width + more)) <= WINDOW) width += more;
      visit(forward ? edge : edge - width, forward ? edge + width : edge);
      edge += step * width;
    }
  }

  /** Copies in some columns of the supernodes. With `onlySquares`, what lies below those may be left out. */
  private loadLower(first: number, end: number, onlySquares: boolean): void {
    const { factors: { L, l }, memory, values, arrays } = this, { nzval_colptr: top, rowind_colptr, sup_to_col, col_to_sup } = L;
    const head = sup_to_col[col_to_sup[first]], rows = rowind_colptr[head], offset = values - top[first];
    const copy = (from: number, to: number): void => memory.set(stretchOf(l, WIDTH * from, WIDTH * (to - from)), WIDTH * (offset + from));
    if (!(top[end] - top[first] <= this.room)) throw damaged();
    arrays[3] = this.loadIndices(L.rowind, rows, rowind_colptr[sup_to_col[col_to_sup[end - 1]] + 1], 0);
    arrays[5] = address(memory, offset);
    const skips = onlySquares && top[end] - top[first] > WORTH_SKIPPING * (end - first);
    for (let j = first; skips && j < end; j++) copy(top[j], top[j] + j + 1 - sup_to_col[col_to_sup[j]]);
    if (!skips) copy(top[first], top[end]);
  }

  private loadUpper(first: number, end: number): void {
    const { factors: { U: { colptr, rowind }, u }, memory, values, room, arrays } = this, start = colptr[first];
    arrays[7] = this.loadIndices(rowind, start, colptr[end], room);
    arrays[8] = address(memory, values + room - start);
    if (colptr[end] > start) memory.set(stretchOf(u, WIDTH * start, WIDTH * (colptr[end] - start)), WIDTH * (values + room));
  }

  /** Copies in and checks the indices from `start` up to `end`. Returns the address that index 0 would have. */
  private loadIndices(indices: Int32Array, start: number, end: number, offset: number): number {
    const { factors: { n }, cells } = this, at = 6 * (n + 1) + offset;
    if (!(end - start <= this.room)) throw damaged();
    if (end > start) cells.set(stretchOf(indices, start, end - start), at);
    if (!this.kernels.areBelow(n, end - start, cells.byteOffset + 4 * at)) throw damaged();
    return cells.byteOffset + 4 * (at - start);
  }
}
