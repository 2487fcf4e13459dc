// The multishift iteration works in a window on the diagonal, and gathers its transformations in a small matrix U. Then gemm
// applies U to all that lies outside.
import { setToIdentity } from '../../blas/kernels/d-block.js';
import { LEFT, RIGHT } from '../../core/flags.js';
import { multiplyInPlace } from '../shared/spectral/d-in-place-product.js';
import type { Iterate } from './d-iterate.js';

export class Window {
  readonly ld: number;
  /** The offsets, in the iterate's array, of U, of one more small matrix, and of room for the old values of a product. */
  readonly U: number;
  readonly small: number;
  private readonly old: number;

  /** The elements that it takes, for windows up to this order in a matrix with n rows or columns. */
  static room(n: number, order: number): number {
    return order > 0 ? 2 * (order + 4) * (order + 4) + (n + 4) * order : 0;
  }

  constructor(private readonly H: Iterate, offset: number, order: number) {
    this.ld = (order + 4) & ~3;
    this.U = offset;
    this.small = offset + this.ld * (order + 2);
    this.old = this.small + this.ld * (order + 2);
  }

  reset(order: number): void {
    setToIdentity(order, 0, order, this.H.t, this.U, this.ld);
  }

  /** Applies U, which belongs to the rows `top` to `bottom` of the block from `first` to `last`. */
  apply(top: number, bottom: number, first: number, last: number): void {
    const { n, it, ldt, iq, ldq, rowsQ, isWhole } = this.H, order = bottom + 1 - top, column = it + top * ldt;
    this.multiply(LEFT, order, last - bottom, it + top + (bottom + 1) * ldt, ldt);
    this.multiply(RIGHT, top - first, order, column + first, ldt);
    if (isWhole) this.multiply(LEFT, order, n - 1 - last, it + top + (last + 1) * ldt, ldt);
    if (isWhole) this.multiply(RIGHT, first, order, column, ldt);
    this.multiply(RIGHT, rowsQ, order, iq + top * ldq, ldq);
  }

  /** C := Uᴴ·C, or C·U */
  private multiply(left: boolean, m: number, n: number, c: number, ldc: number): void {
    const { H: { t: a }, U, ld, old } = this;
    multiplyInPlace(left, m, n, a, U, ld, a, c, ldc, a, old);
  }
}
