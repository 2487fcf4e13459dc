import type { Factors } from '../support/objects.js';

/** Steps through the blocks of the factors, starting before the first. Offsets count elements. */
export class BlockCursor {
  /** The block's first pivot; its pivots, further rows of L, and further columns of U. */
  first = 0;
  pivots = 0;
  below = 0;
  beyond = 0;
  /** Where its rows and columns are in `indices`. */
  rowsAt = 0;
  columnsAt = 0;
  /** Where its three matrices are in `values`. */
  diagonalAt = 0;
  lowerAt = 0;
  upperAt = 0;
  private readonly shapes: Int32Array;
  private shapeAt = -3;

  constructor({ shapes }: Factors) {
    this.shapes = shapes;
  }

  next(): boolean {
    if ((this.shapeAt += 3) >= this.shapes.length) return false;
    this.first += this.pivots;
    this.rowsAt = this.columnsAt + this.beyond;
    this.diagonalAt = this.upperAt + this.pivots * this.beyond;
    this.pivots = this.shapes[this.shapeAt];
    this.below = this.shapes[this.shapeAt + 1];
    this.beyond = this.shapes[this.shapeAt + 2];
    this.columnsAt = this.rowsAt + this.below;
    this.lowerAt = this.diagonalAt + this.pivots * this.pivots;
    this.upperAt = this.lowerAt + this.pivots * this.below;
    return true;
  }
}
