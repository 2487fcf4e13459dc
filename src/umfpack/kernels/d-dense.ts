// The dense work on a front, at offsets that count elements. The build swaps this module for ../assembly/d-dense.ts.
// @twins z
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { axpy } from '../../blas/kernels/d-vector.js';
import { abs1, add, div, get, MINUS_ONE, neg, set, WIDTH } from '../../core/d-precision.js';
import { LEFT, LOWER, UNIT } from '../../core/flags.js';

/** front(places) += source(positions), where `rows` and `columns` list pairs of a position and a place. */
export function extendAdd(
  memory: Float64Array, source: number, lds: number, front: number, ld: number, rows: Int32Array,
  rowCount: number, columns: Int32Array, columnCount: number,
): void {
  for (let j = 0; j < 2 * columnCount; j += 2) {
    const from = source + columns[j] * lds, to = front + columns[j + 1] * ld;
    for (let i = 0; i < 2 * rowCount; i += 2) set(memory, to + rows[i + 1], add(get(memory, to + rows[i + 1]), get(memory, from + rows[i])));
  }
}

export function clear(memory: Float64Array, at: number, count: number): void {
  memory.fill(0, WIDTH * at, WIDTH * (at + count));
}

/** The greatest |re| + |im|, where NaN counts as 0. */
export function largest(memory: Float64Array, x: number, count: number): number {
  let best = 0;
  for (let i = 0; i < count; i++) if (abs1(get(memory, x + i)) > best) best = abs1(get(memory, x + i));
  return best;
}

/** Divides the `count` elements from `x[first]` on by `divisors[at]`. True quotients let rows in proportion cancel exactly. */
export function divide(x: Float64Array, first: number, count: number, divisors: Float64Array, at: number): void {
  for (let i = first; i < first + count; i++) set(x, i, div(get(x, i), get(divisors, at)));
}

/** For the unit lower trapezoid [L₁; L₂], `rows` × `pivots`, and `count` columns [X₁; X₂]: X₁ := L₁⁻¹·X₁, then X₂ -= L₂·X₁. */
export function eliminate(memory: Float64Array, pivots: number, rows: number, l: number, ld: number, x: number, count: number): void {
  if (pivots > 2 && count > 2) {
    trsm(LEFT, LOWER, 'N', UNIT, pivots, count, memory, l, ld, memory, x, ld);
    gemm('N', 'N', rows - pivots, count, pivots, MINUS_ONE, memory, l + pivots, ld, memory, x, ld, memory, x + pivots, ld);
    return;
  }
  for (let column = x; column < x + count * ld; column += ld) {
    for (let k = 0; k < pivots; k++) {
      axpy(rows - k - 1, neg(get(memory, column + k)), memory, l + k * ld + k + 1, 1, memory, column + k + 1, 1);
    }
  }
}
