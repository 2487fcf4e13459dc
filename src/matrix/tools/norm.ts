import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { checkChoice, checkNoSurplus } from '../storage/checks.js';
import { columnStart, rowAt, sizeAt } from '../storage/entries.js';
import { type Matrix, type MatrixLike, operand, shapeOf } from '../storage/operand.js';

/**
 * A norm of a matrix or a vector. As in Octave, a matrix of one row counts as a vector.
 *
 * @param A - The matrix or vector.
 * @param p - `1`: the greatest column sum of moduli. `Infinity` or `'inf'`: the greatest row sum. `'fro'`: the root of
 *   the sum of squares. `2`, the default: the same, for vectors only.
 * @returns The norm; NaN if an entry is NaN.
 */
export function norm(A: MatrixLike, p?: number | 'inf' | 'fro'): number;
export function norm(A: MatrixLike, p: number | string = 2, ...surplus: unknown[]): number {
  checkNoSurplus('norm', 'A and p', surplus);
  const matrix = operand('norm', 'A', A), isRow = matrix.rows === 1;
  checkChoice('norm', 'p', p, [1, 2, Infinity, 'inf', 'fro']);
  if (p === 2 && Math.min(matrix.rows, matrix.columns) > 1) {
    throw new RangeError(`norm: the 2-norm is for vectors only, but A is ${shapeOf(matrix)}; ask for 1, Infinity or 'fro'`);
  }
  if (p === 2 || p === 'fro') return nrm2(matrix.values.length, matrix.values, 0, 1);
  return (p === 1) === isRow ? infinityNorm(matrix) : oneNorm(matrix);
}

export function oneNorm(A: Matrix): number {
  let greatest = 0;
  for (let j = 0; j < A.columns; j++) {
    let sum = 0;
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) sum += sizeAt(A, p);
    greatest = Math.max(greatest, sum);
  }
  return greatest;
}

function infinityNorm(A: Matrix): number {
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
