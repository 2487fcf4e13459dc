import { COMPLEX } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';

/** A coefficient op(T) of a Sylvester equation, where T is a Schur form. */
export class Coefficient {
  /** The steps to the next row of op(T), and to its next column. */
  readonly down: number;
  readonly across: number;
  /** Whether substitution takes its blocks from the first to the last. */
  readonly isForward: boolean;

  constructor(
    left: boolean, readonly op: Op, readonly array: Float64Array, private readonly origin: number, readonly ld: number,
  ) {
    this.down = op === 'N' ? 1 : ld;
    this.across = op === 'N' ? ld : 1;
    this.isForward = left !== (op === 'N');
  }

  /** The offset of entry (i, j) of op(T). */
  at(i: number, j: number): number {
    return this.origin + i * this.down + j * this.across;
  }

  /** Whether rows k and k + 1 lie in one 2×2 block. */
  isPair(k: number): boolean {
    return !COMPLEX && this.array[this.origin + k + 1 + k * this.ld] !== 0;
  }

  /** The order of the block that substitution takes next, of those from `first` up to `end`. */
  nextOrder(first: number, end: number): number {
    return end - first > 1 && this.isPair(this.isForward ? first : end - 2) ? 2 : 1;
  }

  /** A row near the middle of more than three, at which a block starts. */
  middle(first: number, end: number): number {
    const middle = (first + end) >> 1;
    return this.isPair(middle - 1) ? middle + 1 : middle;
  }
}
