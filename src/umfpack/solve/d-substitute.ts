// The fifteen systems, without refinement.
// @twins z
import { axpy, dot } from '../../blas/kernels/d-vector.js';
import { conjIf, div, divReal, get, neg, set, sub, WIDTH } from '../../core/d-precision.js';
import { BlockCursor } from '../block-cursor.js';
import { read, type Values, write } from '../d-values.js';
import type { Factors } from '../objects.js';
import { gather, scatter } from './d-block-products.js';
import type { System } from './systems.js';

/** y := L⁻¹·y */
function solveL(factors: Factors, y: Float64Array): void {
  const { values, indices } = factors;
  for (const block = new BlockCursor(factors); block.next();) {
    const { first, pivots, diagonalAt } = block;
    for (let k = 0; k < pivots - 1; k++) axpy(pivots - k - 1, neg(get(y, first + k)), values, diagonalAt + k * pivots + k + 1, 1, y, first + k + 1, 1);
    scatter(pivots, block.below, values, block.lowerAt, indices, block.rowsAt, y, first);
  }
}

/** y := U⁻¹·y */
function solveU(factors: Factors, y: Float64Array): void {
  const { values, indices } = factors;
  for (const block = new BlockCursor(factors, WIDTH); block.previous();) {
    const { first, pivots, diagonalAt } = block;
    gather(pivots, block.beyond, values, block.upperAt, indices, block.columnsAt, y, first);
    for (let k = pivots - 1; k >= 0; k--) {
      const unknown = div(get(y, first + k), get(values, diagonalAt + k * pivots + k));
      set(y, first + k, unknown);
      axpy(k, neg(unknown), values, diagonalAt + k * pivots, 1, y, first, 1);
    }
  }
}

/** y := U⁻ᵀ·y */
function solveUt(factors: Factors, y: Float64Array): void {
  const { values, indices } = factors;
  for (const block = new BlockCursor(factors); block.next();) {
    const { first, pivots, diagonalAt } = block;
    for (let k = 0, column = diagonalAt; k < pivots; k++, column += pivots) {
      set(y, first + k, div(sub(get(y, first + k), dot(k, values, column, 1, y, first, 1, false)), get(values, column + k)));
    }
    scatter(pivots, block.beyond, values, block.upperAt, indices, block.columnsAt, y, first);
  }
}

/** y := L⁻ᵀ·y */
function solveLt(factors: Factors, y: Float64Array): void {
  const { values, indices } = factors;
  for (const block = new BlockCursor(factors, WIDTH); block.previous();) {
    const { first, pivots, diagonalAt } = block;
    gather(pivots, block.below, values, block.lowerAt, indices, block.rowsAt, y, first);
    for (let k = pivots - 2; k >= 0; k--) {
      set(y, first + k, sub(get(y, first + k), dot(pivots - k - 1, values, diagonalAt + k * pivots + k + 1, 1, y, first + k + 1, 1, false)));
    }
  }
}

/**
 * Solves a system, with `y` for the vector in pivot order; `x` may be `b`. All are parts of A = R·Pᵀ·L·U·Qᵀ, or of its
 * transpose. A conjugate transpose is solved as Aᵀ·conj(x) = conj(b).
 */
export function substitute({ lower, upper, permuted, transposed, conjugated }: System, factors: Factors, b: Values, x: Values, y: Float64Array): void {
  const { rows: n, scale } = factors, isScaled = lower && upper;
  const rowOrder = permuted && lower ? factors.rowOrder : undefined, columnOrder = permuted && upper ? factors.columnOrder : undefined;
  const orderOfB = transposed ? columnOrder : rowOrder, orderOfX = transposed ? rowOrder : columnOrder;
  for (let k = 0; k < n; k++) {
    const i = orderOfB ? orderOfB[k] : k;
    set(y, k, conjIf(divReal(read(b, i), isScaled && !transposed ? scale[i] : 1), conjugated));
  }
  if (transposed) {
    if (upper) solveUt(factors, y);
    if (lower) solveLt(factors, y);
  } else {
    if (lower) solveL(factors, y);
    if (upper) solveU(factors, y);
  }
  for (let k = 0; k < n; k++) {
    const i = orderOfX ? orderOfX[k] : k;
    write(x, i, conjIf(divReal(get(y, k), isScaled && transposed ? scale[i] : 1), conjugated));
  }
}
