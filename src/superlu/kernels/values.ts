import type { int } from '../../wasm/kernels/platform.js';
import type { Symbolic } from './state.js';

/**
 * The values of a factorization, in some precision: those of A, the panel, the supernodes (*lower*) and the rest of U
 * (*upper*). Offsets count elements. The panel lies row by row: column j of the row in a slot is at `slot·stride + j − first`.
 */
export interface Values {
  /** Sets the first `count` elements of the panel to zero. */
  clearPanel(count: int): void;
  /** Adds an entry of A to the panel. */
  addToPanel(to: int, entry: int): void;
  copyToUpper(to: int, inPanel: int): void;
  /** Returns the {@link size} of the value. */
  copyToLower(to: int, inPanel: int): number;
  /** |re| + |im| of a value in the supernodes. */
  size(at: int): number;
  /** The real (0) or imaginary (1) part of a value in LOWER, UPPER or OF_A. */
  read(array: int, at: int, part: int): number;
  write(array: int, at: int, re: number, im: number): void;
  swap(first: int, second: int): void;
  /** Divides the `count` values after a pivot by it. */
  divideByPivot(pivot: int, count: int): void;
  /** The panel, from `column` on, loses the product of a column of L and the row of its pivot, the first of its `height` rows. */
  updateByColumn(s: Symbolic, height: int, rows: int, l: int, column: int): void;
  /**
   * Applies a `height` × `width` block of L with a unit triangle on top, whose rows are listed from `lsub[rows]` on. The
   * first `width` of them, which have consecutive slots, become U = L₁⁻¹·A₁, and the others lose L₂·U.
   */
  updateByBlock(s: Symbolic, width: int, height: int, rows: int, l: int, ld: int): void;
}
