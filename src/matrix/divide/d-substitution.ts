// Solves with a matrix that is triangular; a sparse one, once its rows and columns are permuted.
// @twins z
import { trsm } from '../../blas/kernels/d-trsm.js';
import { add, conj, div, get, isZero, mul, set, sub, WIDTH, ZERO } from '../../core/d-precision.js';
import type { Dense, Sparse } from '../storage/operand.js';
import { permuteRows } from '../storage/permutation.js';
import { inPlace, type Inverse } from './inverse.js';
import type { Pivots } from './structure.js';

export function denseSubstitution({ rows: n, values }: Dense, upper: boolean): Inverse {
  return inPlace((x, count, op) => trsm(true, upper, op, false, n, count, values, 0, n, x, 0, n));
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
function forward({ colptr, rowind, values }: Sparse, { columns, positions }: Pivots, b: Float64Array, x: Float64Array): void {
  for (let k = 0; k < columns.length; k++) {
    const j = columns[k], rest = get(b, rowind[positions[k]]);
    if (isZero(rest)) continue;
    const unknown = div(rest, get(values, positions[k]));
    set(x, j, unknown);
    for (let p = colptr[j]; p < colptr[j + 1]; p++) set(b, rowind[p], sub(get(b, rowind[p]), mul(get(values, p), unknown)));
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

/** D⁻¹·B, where D has one entry in each row and column, in time proportional to the entries of B. */
export function divideRows(D: Sparse, B: Sparse): Sparse {
  const X = permuteRows(B, D.rowind);
  for (let p = 0; p < X.nnz; p++) set(X.values, p, div(get(X.values, p), get(D.values, X.rowind[p])));
  return X;
}
