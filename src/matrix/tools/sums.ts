// Sums of moduli, by columns and by rows.
import { columnStart, rowAt, sizeAt } from '../storage/entries.js';
import type { Matrix } from '../storage/operand.js';

export function oneNorm(A: Matrix): number {
  let greatest = 0;
  for (let j = 0; j < A.columns; j++) {
    let sum = 0;
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) sum += sizeAt(A, p);
    greatest = Math.max(greatest, sum);
  }
  return greatest;
}

export function infinityNorm(A: Matrix): number {
  return rowSums(A).reduce((greatest, sum) => Math.max(greatest, sum), 0);
}

/** The sum of the moduli in each row. */
export function rowSums(A: Matrix): Float64Array {
  const sums = new Float64Array(A.rows);
  for (let j = 0; j < A.columns; j++) {
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) sums[rowAt(A, p, j)] += sizeAt(A, p);
  }
  return sums;
}
