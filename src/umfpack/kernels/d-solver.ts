// The fifteen systems, without refinement. All are parts of A = R·Pᵀ·L·U·Qᵀ, or of its transpose.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import type { int, Ints, Reals } from '../../wasm/kernels/platform.js';
import { gather, scatter, subtractDot, subtractMultiple } from './d-block-products.js';
import { divide } from './d-dense.js';
import { CONJUGATED, LOWER, PERMUTED, TRANSPOSED, UPPER } from './system.js';

/** Square factors, whose arrays ../support/objects.ts explains, and the system to solve with them. */
export class Solver {
  system: int;
  n: int;
  rowOrder: Ints;
  columnOrder: Ints;
  scale: Reals;
  blocks: int;
  shapes: Ints;
  indices: Ints;
  indexCount: int;
  values: Reals;
  valueCount: int;

  constructor(
    system: int, n: int, rowOrder: Ints, columnOrder: Ints, scale: Reals, blocks: int, shapes: Ints, indices: Ints,
    indexCount: int, values: Reals, valueCount: int,
  ) {
    this.system = system;
    this.n = n;
    this.rowOrder = rowOrder;
    this.columnOrder = columnOrder;
    this.scale = scale;
    this.blocks = blocks;
    this.shapes = shapes;
    this.indices = indices;
    this.indexCount = indexCount;
    this.values = values;
    this.valueCount = valueCount;
  }

  has(property: int): boolean {
    return (this.system & property) === property;
  }

  /** Solves the system, with `y` for the vector in pivot order; `x` may be `b`. A conjugate transpose is solved as Aᵀ·conj(x) = conj(b). */
  substitute(b: Reals, x: Reals, y: Reals): void {
    const transposed = this.has(TRANSPOSED);
    this.carry(b, y, !transposed, true);
    if (this.has(transposed ? UPPER : LOWER)) this.sweepForward(y, transposed);
    if (this.has(transposed ? LOWER : UPPER)) this.sweepBackward(y, transposed);
    this.carry(y, x, transposed, false);
  }

  /** Copies a vector into pivot order, or out of it, through what the system has of P and R, or of Q. */
  private carry(from: Reals, to: Reals, throughRows: boolean, inwards: boolean): void {
    const { n, scale } = this, order = throughRows ? this.rowOrder : this.columnOrder;
    const permutes = this.has(PERMUTED | (throughRows ? LOWER : UPPER));
    const scales = throughRows && this.has(LOWER | UPPER), conjugates = this.has(CONJUGATED);
    for (let k = 0; k < n; k++) {
      const i = permutes ? order[k] : k, source = WIDTH * (inwards ? i : k), target = WIDTH * (inwards ? k : i);
      to[target] = scales ? from[source] / scale[i] : from[source];
      if (!COMPLEX) continue;
      const im = scales ? from[source + 1] / scale[i] : from[source + 1];
      to[target + 1] = conjugates ? -im : im;
    }
  }

  /** y := L⁻¹·y, or U⁻ᵀ·y */
  private sweepForward(y: Reals, transposed: boolean): void {
    const { shapes, indices, values } = this;
    for (let shape = 0, end = 3 * this.blocks, first = 0, linesAt = 0, at = 0; shape < end; shape += 3) {
      const pivots = shapes[shape], below = shapes[shape + 1], beyond = shapes[shape + 2];
      for (let k = 0; k < pivots; k++, at += pivots) {
        if (transposed) {
          subtractDot(k, values, at, y, first, first + k);
          divide(y, first + k, 1, values, at + k);
        } else subtractMultiple(pivots - k - 1, values, at + k + 1, y, first + k + 1, first + k);
      }
      if (transposed) scatter(pivots, beyond, values, at + pivots * below, indices, linesAt + below, y, first);
      else scatter(pivots, below, values, at, indices, linesAt, y, first);
      first += pivots;
      linesAt += below + beyond;
      at += pivots * (below + beyond);
    }
  }

  /** y := U⁻¹·y, or L⁻ᵀ·y */
  private sweepBackward(y: Reals, transposed: boolean): void {
    const { shapes, indices, values } = this;
    for (let shape = 3 * this.blocks - 3, first = this.n, linesAt = this.indexCount, at = this.valueCount; shape >= 0; shape -= 3) {
      const pivots = shapes[shape], below = shapes[shape + 1], beyond = shapes[shape + 2];
      first -= pivots;
      linesAt -= below + beyond;
      at -= pivots * (below + beyond);
      if (transposed) gather(pivots, below, values, at, indices, linesAt, y, first);
      else gather(pivots, beyond, values, at + pivots * below, indices, linesAt + below, y, first);
      for (let k = pivots - 1; k >= 0; k--) {
        at -= pivots;
        if (transposed) subtractDot(pivots - k - 1, values, at + k + 1, y, first + k + 1, first + k);
        else {
          divide(y, first + k, 1, values, at + k);
          subtractMultiple(k, values, at, y, first, first + k);
        }
      }
    }
  }
}
