import { eye, speye } from '../storage/construct.js';
import { checkFinite, checkSquare, type Matrix, type MatrixLike, operand, type StoredLike } from '../storage/operand.js';
import { divide } from './mldivide.js';

/**
 * The inverse of a square matrix, as `A \ I`. To solve a system, {@link mldivide} is faster and more accurate.
 *
 * @throws If A is singular to working precision. `mldivide(A, eye(n))` gives an answer even then, and the condition estimate.
 */
export function inv<M extends MatrixLike>(A: M): StoredLike<M>;
export function inv(matrix: MatrixLike): Matrix {
  const A = checkFinite('inv', 'A', operand('inv', 'A', matrix));
  checkSquare('inv', 'A', A);
  const refuse = (rcond: number): never => {
    throw new RangeError(`inv: A is singular to working precision (rcond = ${rcond.toPrecision(2)})`);
  };
  return divide('inv', A, A.isSparse ? speye(A.rows) : eye(A.rows), {}, refuse).x;
}
