// The dense work on a front, by assembly/front where the workspace is resident and by loops where it is not.
// @twins z
import { copyBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { axpy, divideBy } from '../../blas/kernels/d-vector.js';
import { KernelModule } from '../../blas/wasm/kernel-module.js';
import { abs1, add, div, get, im, MINUS_ONE, neg, ONE, re, ROOT_MAX, ROOT_MIN, type Scalar, set, WIDTH } from '../../core/d-precision.js';
import { BINARY } from './derived/d-front-binary.js';

interface SimdKernels {
  extendAdd(source: number, lds: number, front: number, ld: number, rows: number, rowCount: number, columns: number, columnCount: number): void;
  clear(at: number, count: number): void;
  pack(rows: number, columns: number, from: number, ld: number, to: number): void;
  largest(count: number, x: number): number;
  scale(count: number, x: number, re: number, im: number): void;
  eliminate(pivots: number, rows: number, l: number, ld: number, x: number, count: number): void;
}

const frontModule = /* @__PURE__ */ new KernelModule<SimdKernels>(BINARY);
/** From this many pivots, and this many multiplications, Level-3 kernels repay their set-up. */
const LEVEL_3_PIVOTS = 6, LEVEL_3_WORK = 8192;

/** Kernels on one array. Their arguments are offsets into it. */
export class FrontKernels {
  /** The same memory, for lists of indices. */
  readonly integers: Int32Array;
  private readonly simd: SimdKernels | undefined;
  private readonly base: number;

  constructor(readonly memory: Float64Array) {
    this.integers = new Int32Array(memory.buffer, memory.byteOffset, 2 * memory.length);
    this.simd = frontModule.on(memory.buffer);
    this.base = memory.byteOffset;
  }

  private address(offset: number): number {
    return (this.base + 8 * WIDTH * offset) | 0;
  }

  /** front(places) += source(positions). `rows` and `columns` are offsets in `integers` of pairs of a position and a place. */
  extendAdd(source: number, lds: number, front: number, ld: number, rows: number, rowCount: number, columns: number, columnCount: number): void {
    const { simd, base, memory, integers } = this;
    if (simd) {
      simd.extendAdd(this.address(source), 8 * WIDTH * lds, this.address(front), 8 * WIDTH * ld, base + 4 * rows, rowCount, base + 4 * columns, columnCount);
      return;
    }
    for (let j = columns; j < columns + 2 * columnCount; j += 2) {
      const from = source + integers[j] * lds, to = front + integers[j + 1] * ld;
      for (let i = rows; i < rows + 2 * rowCount; i += 2) {
        set(memory, to + integers[i + 1], add(get(memory, to + integers[i + 1]), get(memory, from + integers[i])));
      }
    }
  }

  /** Zeroes `count` elements, and perhaps the next. */
  clear(at: number, count: number): void {
    if (this.simd) this.simd.clear(this.address(at), count);
    else this.memory.fill(0, WIDTH * at, WIDTH * (at + count));
  }

  /** Moves a block to consecutive columns at `to`, which lies before it. */
  pack(rows: number, columns: number, from: number, ld: number, to: number): void {
    if (this.simd) this.simd.pack(rows, columns, this.address(from), 8 * WIDTH * ld, this.address(to));
    else copyBlock(rows, columns, this.memory, from, ld, this.memory, to, rows);
  }

  /** The greatest |re| + |im|, where NaN counts as 0. */
  largest(count: number, x: number): number {
    if (this.simd) return this.simd.largest(count, this.address(x));
    let best = 0;
    for (let i = 0; i < count; i++) if (abs1(get(this.memory, x + i)) > best) best = abs1(get(this.memory, x + i));
    return best;
  }

  divide(count: number, x: number, divisor: Scalar): void {
    if (this.simd && abs1(divisor) > ROOT_MIN && abs1(divisor) < ROOT_MAX) {
      const reciprocal = div(ONE, divisor);
      this.simd.scale(count, this.address(x), re(reciprocal), im(reciprocal));
    } else divideBy(count, divisor, this.memory, x, 1);
  }

  /** For the unit lower trapezoid [L₁; L₂], `rows` × `pivots`, and `count` columns [X₁; X₂]: X₁ := L₁⁻¹·X₁, then X₂ -= L₂·X₁. */
  eliminate(pivots: number, rows: number, l: number, ld: number, x: number, count: number): void {
    const { memory, simd } = this;
    if (pivots >= LEVEL_3_PIVOTS && count > 3 && pivots * rows * count >= LEVEL_3_WORK) {
      trsm(true, false, 'N', true, pivots, count, memory, l, ld, memory, x, ld);
      gemm('N', 'N', rows - pivots, count, pivots, MINUS_ONE, memory, l + pivots, ld, memory, x, ld, memory, x + pivots, ld);
    } else if (simd) {
      simd.eliminate(pivots, rows, this.address(l), 8 * WIDTH * ld, this.address(x), count);
    } else {
      for (let column = x; column < x + count * ld; column += ld) {
        for (let k = 0; k < pivots; k++) axpy(rows - k - 1, neg(get(memory, column + k)), memory, l + k * ld + k + 1, 1, memory, column + k + 1, 1);
      }
    }
  }
}
