// The fifteen systems, without refinement. All are parts of A = R·Pᵀ·L·U·Qᵀ, or of its transpose.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import { type int, type Ints, moveReals, type Reals } from '../../wasm/kernels/platform.js';
import { gather, gatherColumn, scatter, scatterColumn, subtractDot, subtractMultiple } from './d-block-products.js';
import { divide } from './d-dense.js';
import { CONJUGATED, LOWER, PERMUTED, TRANSPOSED, UPPER } from './system.js';

/* @inline */ function moveOne(from: Reals, i: int, to: Reals, k: int): void {
  to[WIDTH * k] = from[WIDTH * i];
  if (COMPLEX) to[2 * k + 1] = from[2 * i + 1];
}

/* @inline */ function moveScaled(from: Reals, i: int, to: Reals, k: int, divisor: number): void {
  to[WIDTH * k] = from[WIDTH * i] / divisor;
  if (COMPLEX) to[2 * k + 1] = from[2 * i + 1] / divisor;
}

/* @inline */ function divideOne(y: Reals, k: int, values: Reals, at: int): void {
  if (COMPLEX) divide(y, k, 1, values, at);
  else y[k] /= values[at];
}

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
  /** The leading blocks that are one row of U and nothing of L, and their indices. */
  bare: int;
  bareLines: int;

  constructor(
    system: int, n: int, rowOrder: Ints, columnOrder: Ints, scale: Reals, blocks: int, shapes: Ints, indices: Ints,
    indexCount: int, values: Reals, valueCount: int, bare: int, bareLines: int,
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
    this.bare = bare;
    this.bareLines = bareLines;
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
    if (!permutes) moveReals(WIDTH * n, from, 0, to, 0);
    else if (inwards && scales) for (let k = 0; k < n; k++) moveScaled(from, order[k], to, k, scale[order[k]]);
    else if (scales) for (let k = 0; k < n; k++) moveScaled(from, k, to, order[k], scale[order[k]]);
    else if (inwards) for (let k = 0; k < n; k++) moveOne(from, order[k], to, k);
    else for (let k = 0; k < n; k++) moveOne(from, k, to, order[k]);
    for (let i = 0; COMPLEX && conjugates && i < n; i++) to[2 * i + 1] = -to[2 * i + 1];
  }

  /** y := L⁻¹·y, or U⁻ᵀ·y */
  private sweepForward(y: Reals, transposed: boolean): void {
    const { shapes, indices, values } = this;
    let first = transposed ? 0 : this.bare, linesAt = transposed ? 0 : this.bareLines, at = first + linesAt;
    for (let shape = 3 * first, end = 3 * this.blocks; shape < end; shape += 3) {
      const pivots = shapes[shape], below = shapes[shape + 1], beyond = shapes[shape + 2];
      if (pivots === 1) {
        if (transposed) divideOne(y, first, values, at);
        const skipped = transposed ? below : 0;
        scatterColumn(transposed ? beyond : below, values, at + 1 + skipped, indices, linesAt + skipped, y, first++);
        linesAt += below + beyond;
        at += 1 + below + beyond;
        continue;
      }
      for (let k = 0; k < pivots; k++, at += pivots) {
        if (transposed) {
          subtractDot(k, values, at, y, first, first + k);
          divideOne(y, first + k, values, at + k);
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
    let first = this.n, linesAt = this.indexCount, at = this.valueCount;
    for (let shape = 3 * this.blocks - 3, last = 3 * this.bare; shape >= last; shape -= 3) {
      const pivots = shapes[shape], below = shapes[shape + 1], beyond = shapes[shape + 2];
      first -= pivots;
      linesAt -= below + beyond;
      at -= pivots * (below + beyond);
      if (pivots === 1) {
        const skipped = transposed ? 0 : below;
        gatherColumn(transposed ? below : beyond, values, at + skipped, indices, linesAt + skipped, y, first);
        at--;
        if (!transposed) divideOne(y, first, values, at);
        continue;
      }
      if (transposed) gather(pivots, below, values, at, indices, linesAt, y, first);
      else gather(pivots, beyond, values, at + pivots * below, indices, linesAt + below, y, first);
      for (let k = pivots - 1; k >= 0; k--) {
        at -= pivots;
        if (transposed) subtractDot(pivots - k - 1, values, at + k + 1, y, first + k + 1, first + k);
        else {
          divideOne(y, first + k, values, at + k);
          subtractMultiple(k, values, at, y, first, first + k);
        }
      }
    }
    if (!transposed) solveBareRows(this.bare, this.bareLines, shapes, indices, values, y);
  }
}

/** The end of y := U⁻¹·y */
export function solveBareRows(count: int, linesAt: int, shapes: Ints, indices: Ints, values: Reals, y: Reals): void {
  for (let k = count - 1; k >= 0; k--) {
    const beyond = shapes[3 * k + 2];
    linesAt -= beyond;
    gatherColumn(beyond, values, k + linesAt + 1, indices, linesAt, y, k);
    divideOne(y, k, values, k + linesAt);
  }
}
