// Brings right-hand sides to a solver, which takes only dense columns of its own field.
import { asDense, asSparse, denseColumns, sideBySide } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Field } from '../storage/field.js';
import type { Dense, Matrix, Sparse } from '../storage/operand.js';
import { meter, type Progress } from './inverse.js';

/** A sparse B is solved in dense blocks of about this many entries. */
const BLOCK_ENTRIES = 2 ** 20;

/** Runs a solver for A on columns of the given field. A real solver takes complex columns as twice as many real ones. */
export function solveIn(
  field: Field, A: Matrix, b: Float64Array, count: number, solve: (b: Float64Array, count: number) => Float64Array,
): Float64Array {
  if (field === A.field) return solve(b, count);
  const half = A.rows * count, parts = new Float64Array(2 * half);
  for (let k = 0; k < half; k++) {
    parts[k] = b[2 * k];
    parts[half + k] = b[2 * k + 1];
  }
  const solved = solve(parts, 2 * count), x = new Float64Array(solved.length);
  for (let k = 0, imaginary = x.length / 2; k < imaginary; k++) {
    x[2 * k] = solved[k];
    x[2 * k + 1] = solved[imaginary + k];
  }
  return x;
}

/** Puts X together from the solutions of blocks of columns of B, each given with the index of its first. */
export function byBlocks(A: Matrix, B: Matrix, progress: Progress, solveBlock: (block: Dense, first: number) => Float64Array): Matrix {
  const advance = meter(progress, 'solve', B.columns);
  if (!A.isSparse || !B.isSparse) return new DenseMatrix(A.columns, B.columns, solveBlock(asDense(B), 0), B.field);
  const blocks: Sparse[] = [], width = Math.ceil(BLOCK_ENTRIES / Math.max(1, A.rows, A.columns));
  for (let first = 0; first < B.columns; first += width) {
    const block = denseColumns(B, first, Math.min(B.columns, first + width));
    blocks.push(asSparse(new DenseMatrix(A.columns, block.columns, solveBlock(block, first), B.field)));
    advance(block.columns);
  }
  return sideBySide(A.columns, blocks, B.field);
}
