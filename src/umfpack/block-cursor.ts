import type { Factors } from './objects.js';

/** Steps through the blocks of the factors, either way. Offsets count elements. */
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

  /** A cursor before the first block; given the `width` of an element, one behind the last. */
  constructor({ shapes, indices, values, rows, columns }: Factors, width?: number) {
    this.shapes = shapes;
    if (width === undefined) return;
    this.shapeAt = shapes.length;
    this.first = Math.min(rows, columns);
    this.rowsAt = indices.length;
    this.diagonalAt = values.length / width;
  }

  next(): boolean {
    if ((this.shapeAt += 3) >= this.shapes.length) return false;
    this.first += this.pivots;
    this.rowsAt = this.columnsAt + this.beyond;
    this.diagonalAt = this.upperAt + this.pivots * this.beyond;
    this.readShape();
    this.locate();
    return true;
  }

  previous(): boolean {
    if ((this.shapeAt -= 3) < 0) return false;
    this.readShape();
    this.first -= this.pivots;
    this.rowsAt -= this.below + this.beyond;
    this.diagonalAt -= this.pivots * (this.pivots + this.below + this.beyond);
    this.locate();
    return true;
  }

  private readShape(): void {
    this.pivots = this.shapes[this.shapeAt];
    this.below = this.shapes[this.shapeAt + 1];
    this.beyond = this.shapes[this.shapeAt + 2];
  }

  private locate(): void {
    this.columnsAt = this.rowsAt + this.below;
    this.lowerAt = this.diagonalAt + this.pivots * this.pivots;
    this.upperAt = this.lowerAt + this.pivots * this.below;
  }
}
