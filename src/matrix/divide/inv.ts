import { eye, speye } from '../storage/construct.js';
import { checkFinite, checkSquare, type Matrix, type MatrixLike, operand, type StoredLike } from '../storage/operand.js';
import { Division } from './division.js';

/**
 * The inverse of a square matrix, as `A \ I`. To solve a system, {@link mldivide} is faster and more accurate.
 *
 * @throws If A is singular to working precision, however its rows and columns are scaled. `mldivide(A, eye(n))` gives an
 *   answer even then, and the condition estimate.
 */
export function inv<const M extends MatrixLike>(A: M): StoredLike<M>;
export function inv(matrix: MatrixLike): Matrix {
  const A = checkFinite('inv', 'A', operand('inv', 'A', matrix));
  checkSquare('inv', 'A', A);
  const refuse = (rcond: number): never => {
    throw new RangeError(`inv: A is singular to working precision (rcond = ${rcond.toPrecision(2)})`);
  };
  return new Division('inv', A, { onSingular: refuse }).solve(A.isSparse ? speye(A.rows) : eye(A.rows), false).x;
}
