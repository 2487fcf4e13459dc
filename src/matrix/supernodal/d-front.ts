// The dense QR of one frontal matrix, with Heath's rule: a pivot column that has all but vanished is dead, and gets no reflector.
// @twins z
import { copyBlock } from '../../blas/kernels/d-block.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { abs, allocate, get } from '../../core/d-precision.js';
import { ADJOINT, LEFT } from '../../core/flags.js';
import { factorQr } from '../../lapack/orthogonal/d-qr.js';
import { applyReflectors, inColumns } from '../../lapack/orthogonal/d-reflectors.js';

/** The columns that are factored at a time. */
export const PANEL = 32;

export interface Front {
  readonly height: number;
  readonly width: number;
  /** The leading columns, which this front eliminates. */
  readonly pivots: number;
  /** The rows are sorted by their leftmost entry, so column j is zero from row `stair[j]` down. */
  readonly stair: Int32Array;
  /** The matrix, column-major; then room for a panel and its scalars. */
  readonly memory: Float64Array;
}

/** Reflectors that act on `rows` of the whole problem: a `rows.length × count` block in LAPACK's form, then their `count` scalars. */
export interface Panel {
  readonly rows: Int32Array;
  readonly count: number;
  readonly cells: Float64Array;
}

/**
 * Makes the front upper trapezoidal, and appends its reflectors to `panels`; `slots` names its rows there.
 * Returns the column in which each row of the result starts.
 */
export function factorFront(front: Front, tolerance: number, slots: Int32Array, panels: Panel[]): number[] {
  const { height, width, pivots, stair, memory } = front, tau = height * width, backup = tau + PANEL, leads: number[] = [];
  for (let j = 0; j < width && leads.length < height;) {
    const top = leads.length, corner = top + j * height;
    if (j < pivots && nrm2(Math.max(0, stair[j] - top), memory, corner, 1) <= tolerance) {
      j++;
      continue;
    }
    // Factor a whole panel in the hope that no more of its columns die, and take back the part from the first that does.
    const tried = Math.min(PANEL, width - j, height - top), length = Math.max(stair[j + tried - 1] - top, tried);
    if (j < pivots) copyBlock(length, tried, memory, corner, height, memory, backup, length);
    factorQr(length, tried, memory, corner, height, memory, tau);
    let count = 1;
    while (count < tried && (j + count >= pivots || abs(get(memory, corner + count * (height + 1))) > tolerance)) count++;
    copyBlock(length, tried - count, memory, backup + count * length, length, memory, corner + count * height, height);
    const reflectors = inColumns(length, count, memory, corner, height, memory, tau);
    applyReflectors(LEFT, ADJOINT, reflectors, width - j - count, memory, corner + count * height, height);

    const cells = allocate((length + 1) * count);
    copyBlock(length, count, memory, corner, height, cells, 0, length);
    copyBlock(count, 1, memory, tau, count, cells, length * count, count);
    panels.push({ rows: slots.subarray(top, top + length), count, cells });
    while (count-- > 0) leads.push(j++);
  }
  return leads;
}
