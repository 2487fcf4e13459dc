// Solves with a matrix that is triangular; a sparse one, once its rows and columns are permuted.
// @twins z
import { trsm } from '../../blas/kernels/d-trsm.js';
import { add, allocate, conj, div, get, isZero, mul, type Scalar, set, sub, WIDTH, ZERO } from '../../core/d-precision.js';
import { LEFT, NON_UNIT } from '../../core/flags.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { ColumnBuilder } from '../storage/column-builder.js';
import type { Dense, Sparse } from '../storage/operand.js';
import { inPlace, type Inverse } from './inverse.js';
import type { Pivots } from './structure.js';

export function denseSubstitution({ rows: n, values }: Dense, upper: boolean): Inverse {
  return inPlace((x, count, op) => trsm(LEFT, upper, op, NON_UNIT, n, count, values, 0, n, x, 0, n));
}

export function substitution(T: Sparse, pivots: Pivots): Inverse {
  return (b, count, adjoint) => {
    const x = new Float64Array(b.length), size = T.rows * WIDTH;
    for (let top = 0; top < count * size; top += size) {
      if (adjoint) backward(T, pivots, b.subarray(top), x.subarray(top));
      else forward(T, pivots, b.slice(top, top + size), x.subarray(top));
    }
    return x;
  };
}

/** x = T⁻¹·b, which destroys b. */
function forward(T: Sparse, { columns, positions }: Pivots, b: Float64Array, x: Float64Array): void {
  const { rowind, values } = T;
  for (let k = 0; k < columns.length; k++) {
    const j = columns[k], rest = get(b, rowind[positions[k]]);
    if (isZero(rest)) continue;
    const unknown = div(rest, get(values, positions[k]));
    set(x, j, unknown);
    eliminate(T, j, unknown, b);
  }
}

/** x = T⁻ᴴ·b. On entry x is zero, so a pivot adds nothing to its own sum. */
function backward({ colptr, rowind, values }: Sparse, { columns, positions }: Pivots, b: Float64Array, x: Float64Array): void {
  for (let k = columns.length - 1; k >= 0; k--) {
    const j = columns[k];
    let sum = ZERO;
    for (let p = colptr[j]; p < colptr[j + 1]; p++) sum = add(sum, mul(conj(get(values, p)), get(x, rowind[p])));
    set(x, rowind[positions[k]], div(sub(get(b, j), sum), conj(get(values, positions[k]))));
  }
}

/** T⁻¹·B, visiting for each column only the pivots that its entries reach, as Gilbert and Peierls do. */
export function sparseSubstitution(T: Sparse, { columns, positions }: Pivots, B: Sparse): Sparse {
  const { rows: n, colptr, rowind, values } = T, stepOfRow = invertPermutation(positions.map((p) => rowind[p]));
  const X = new ColumnBuilder(n, B.columns, B.field), b = allocate(n), x = allocate(n);
  const reached = new Int32Array(n), reachedBy = new Int32Array(n).fill(-1);
  let count = 0;
  const reach = (row: number, side: number): void => {
    if (reachedBy[row] === side) return;
    reachedBy[row] = side;
    reached[count++] = stepOfRow[row];
    set(b, row, ZERO);
  };
  for (let side = 0; side < B.columns; side++, count = 0) {
    for (let p = B.colptr[side]; p < B.colptr[side + 1]; p++) {
      reach(B.rowind[p], side);
      set(b, B.rowind[p], get(B.values, p));
    }
    for (let t = 0; t < count; t++) for (let j = columns[reached[t]], p = colptr[j]; p < colptr[j + 1]; p++) reach(rowind[p], side);
    if (count > 1) reached.subarray(0, count).sort();
    for (let t = 0; t < count; t++) {
      const pivot = positions[reached[t]], j = reached[t] = columns[reached[t]], unknown = div(get(b, rowind[pivot]), get(values, pivot));
      set(x, j, unknown);
      eliminate(T, j, unknown, b);
    }
    X.addColumn(x, reached, count);
  }
  return X.finish();
}

/** b −= T(:, j)·unknown */
function eliminate({ colptr, rowind, values }: Sparse, j: number, unknown: Scalar, b: Float64Array): void {
  for (let p = colptr[j]; p < colptr[j + 1]; p++) set(b, rowind[p], sub(get(b, rowind[p]), mul(get(values, p), unknown)));
}
