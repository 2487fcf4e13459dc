import { checkNoSurplus } from '../storage/checks.js';
import { promoted } from '../storage/convert.js';
import { join } from '../storage/field.js';
import { type Combined, type Matrix, type MatrixLike, operand, shapeOf } from '../storage/operand.js';
import { product as realProduct } from './d-product.js';
import { product as complexProduct } from './derived/z-product.js';

/** The matrix product: Octave's `A * B`. It is sparse if both factors are, and complex if either is. */
export function mtimes<A extends MatrixLike, B extends MatrixLike>(A: A, B: B): Combined<A, B>;
export function mtimes(left: MatrixLike, right: MatrixLike, ...surplus: unknown[]): Matrix {
  checkNoSurplus('mtimes', 'A and B', surplus);
  const A = operand('mtimes', 'A', left), B = operand('mtimes', 'B', right);
  checkInnerSizes('mtimes', A, B);
  return join(A.field, B.field) === 'real' ? realProduct(A, B) : complexProduct(promoted(A, 'complex'), promoted(B, 'complex'));
}

export function checkInnerSizes(routine: string, A: Matrix, B: Matrix): void {
  if (A.columns !== B.rows) {
    throw new RangeError(`${routine}: B must have a row for each column of A, but A is ${shapeOf(A)} and B is ${shapeOf(B)}`);
  }
}
