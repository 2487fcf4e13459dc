// One way to walk the stored entries of either kind of matrix:
//   for (let p = columnStart(A, j); p < columnStart(A, j + 1); p++) … rowAt(A, p, j) …
import { modulus } from '../../core/complex.js';
import type { Matrix } from './operand.js';
import { positionOf } from './sparse-matrix.js';

/** The position in `values` of the first stored entry of column j. */
export function columnStart(A: Matrix, j: number): number {
  return A.isSparse ? A.colptr[j] : j * A.rows;
}

/** The row of the entry at position p, which lies in column j. */
export function rowAt(A: Matrix, p: number, j: number): number {
  return A.isSparse ? A.rowind[p] : p - j * A.rows;
}

/** The position of entry (i, j), or −1 if it is not stored. */
export function locate(A: Matrix, i: number, j: number): number {
  return A.isSparse ? positionOf(A, i, j) : i + j * A.rows;
}

/** The modulus of the entry at position p. */
export function sizeAt({ field, values }: Matrix, p: number): number {
  return field === 'real' ? Math.abs(values[p]) : modulus(values[2 * p], values[2 * p + 1]);
}

/** The most entries that a row stores. */
export function longestRow(A: Matrix): number {
  if (!A.isSparse) return A.columns;
  const lengths = new Int32Array(A.rows), { rowind } = A;
  let longest = 0;
  for (let p = 0; p < rowind.length; p++) longest = Math.max(longest, ++lengths[rowind[p]]);
  return longest;
}

/** The most entries that a column stores. */
export function longestColumn(A: Matrix): number {
  let longest = 0;
  for (let j = 0; j < A.columns; j++) longest = Math.max(longest, columnStart(A, j + 1) - columnStart(A, j));
  return longest;
}
