// A permutation is an `order`: order[k] is the old index of what comes k-th.
import { invertPermutation } from '../../ordering/pattern.js';
import { integers } from './checks.js';
import { columnIndices, compress, identityOrder } from './compress.js';
import { fromCompressed } from './convert.js';
import { DenseMatrix } from './dense-matrix.js';
import { widthOf } from './field.js';
import type { Matrix } from './operand.js';
import { SparseMatrix } from './sparse-matrix.js';

/** Q, for which A·Q = A(:, order). */
export function columnPermutationMatrix(order: Int32Array): SparseMatrix {
  const n = order.length;
  return new SparseMatrix(n, n, identityOrder(n + 1), order.slice(), new Float64Array(n).fill(1));
}

/** P, for which P·A = A(order, :). */
export function rowPermutationMatrix(order: Int32Array): SparseMatrix {
  return columnPermutationMatrix(invertPermutation(order));
}

export function diagonalMatrix(diagonal: Float64Array): SparseMatrix {
  const n = diagonal.length;
  return new SparseMatrix(n, n, identityOrder(n + 1), identityOrder(n), diagonal);
}

/** A(order, :) */
export function permuteRows<M extends Matrix>(A: M, order: Int32Array): M {
  const { rows, columns, field } = A;
  if (!A.isSparse) return new DenseMatrix(rows, columns, gatherRows(order, A.values, widthOf(field)), field) as M;
  const position = invertPermutation(order), moved = A.rowind.map((row) => position[row]);
  return fromCompressed(rows, columns, compress(rows, columns, moved, columnIndices(A.colptr), A.values, field), field) as M;
}

/** X(order, :), for a column-major X with as many rows as `order` and `width` cells to an entry. */
export function gatherRows(order: Int32Array, x: Float64Array, width: number): Float64Array {
  const n = order.length, into = new Float64Array(x.length);
  for (let top = 0; top < x.length; top += n * width) {
    for (let part = top; part < top + width; part++) for (let k = 0; k < n; k++) into[part + k * width] = x[part + order[k] * width];
  }
  return into;
}

/** Y(to, :) = X(from, :), for matrices of `count` columns. Y has `rows` rows, and by default is new. */
export function moveRows(
  x: Float64Array, from: Int32Array, to: Int32Array, rows: number, count: number, width: number,
  y: Float64Array = new Float64Array(rows * count * width),
): Float64Array {
  for (let j = 0; j < count; j++) {
    const source = j * (x.length / count), target = j * rows * width;
    for (let part = 0; part < width; part++) {
      for (let k = 0; k < from.length; k++) y[target + to[k] * width + part] = x[source + from[k] * width + part];
    }
  }
  return y;
}

/** 1 for an even permutation, −1 for an odd one. */
export function signOf(order: Int32Array): number {
  const seen = new Uint8Array(order.length);
  let sign = 1;
  for (let start = 0; start < order.length; start++) {
    for (let k = start; !seen[k]; k = order[k]) {
      seen[k] = 1;
      if (k !== start) sign = -sign;
    }
  }
  return sign;
}

/** A copy of a user's permutation of 0, …, n − 1. */
export function checkedPermutation(routine: string, name: string, list: ArrayLike<number>, n: number): Int32Array {
  const order = integers(routine, name, list).slice(), seen = new Uint8Array(n);
  if (order.length !== n) throw new RangeError(`${routine}: ${name} needs ${n} elements, but has ${order.length}`);
  for (const index of order) {
    if (index < 0 || index >= n || seen[index]++) {
      throw new RangeError(`${routine}: ${name} must be a permutation of 0 to ${n - 1}, but ${seen[index] ? 'repeats' : 'holds'} ${index}`);
    }
  }
  return order;
}
