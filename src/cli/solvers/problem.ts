import type { Op } from '../../core/flags.js';
import { DenseMatrix } from '../../matrix/storage/dense-matrix.js';
import type { Dense, Matrix } from '../../matrix/storage/operand.js';
import { transposed } from '../../matrix/tools/transpose.js';

/** op(A)·X = B, with A and B in one field. */
export interface Problem {
  A: Matrix;
  B: Dense;
  trans: Op;
  precision: 'single' | 'double';
}

/** What every method gives. A quantity that has no meaning for it is missing. */
export interface Solution {
  method: string;
  /** As in LAPACK's expert drivers: 0; 1…n if A is singular; n + 1 if it is singular to working precision. */
  info: number;
  /** Of the matrix that was factored, which is op(A) scaled as `equed` says, in the 1-norm. */
  rcond: number;
  equed: string;
  X?: Dense;
  ferr?: number[];
  berr?: number[];
  /** The reciprocal pivot growth. */
  growth?: number;
  /** After a QR factorization: the numerical rank, and ‖b − op(A)·x‖₂ / ‖b‖₂ for each column. */
  rank?: number;
  residual?: number[];
}

/** A backward error above these shows that refinement has failed. */
export const LARGE_BERR = { single: 1e-3, double: 1e-8 };

export const applyOp = (op: Op, A: Matrix): Matrix => (op === 'N' ? A : transposed(A, op === 'C'));

/** The outputs of an expert driver as a solution. They hold no X if A is singular. */
export function driverSolution(
  method: string, { B }: Problem, info: number, rcond: number, equed: string,
  x: ArrayLike<number>, ferr: Iterable<number>, berr: Iterable<number>,
): Solution {
  if (info < 0) throw new Error(`${method} rejected its argument ${-info}`);
  if (info > 0 && info <= B.rows) return { method, info, rcond: 0, equed };
  return { method, info, rcond, equed, X: new DenseMatrix(B.rows, B.columns, x, B.field), ferr: [...ferr], berr: [...berr] };
}
