import { checkNoSurplus } from '../storage/checks.js';
import { promoted } from '../storage/convert.js';
import { type Entry, join } from '../storage/field.js';
import {
  type Combined, isScalar, type Matrix, type MatrixLike, operand, type Operand, shapeOf,
} from '../storage/operand.js';
import { type Product, times } from './arithmetic.js';
import { product as realProduct } from './d-product.js';
import { product as complexProduct } from './derived/z-product.js';

/** A matrix scaled by a number. */
export function mtimes<const A extends Entry, const B extends MatrixLike>(A: A, B: B): Product<A, B>;
/** The same. */
export function mtimes<const A extends MatrixLike, const B extends Entry>(A: A, B: B): Product<A, B>;
/** The matrix product: Octave's `A * B`. It is sparse if both factors are, and complex if either is. */
export function mtimes<const A extends MatrixLike, const B extends MatrixLike>(A: A, B: B): Combined<A, B>;
export function mtimes(left: Operand, right: Operand, ...surplus: unknown[]): Matrix {
  checkNoSurplus('mtimes', 'A and B', surplus);
  if (isScalar(left) || isScalar(right)) return times(left, right);
  const A = operand('mtimes', 'A', left), B = operand('mtimes', 'B', right);
  checkInnerSizes('mtimes', A, B);
  return join(A.field, B.field) === 'real' ? realProduct(A, B)
    : complexProduct(promoted(A, 'complex'), promoted(B, 'complex'));
}

export function checkInnerSizes(routine: string, A: Matrix, B: Matrix): void {
  if (A.columns !== B.rows) {
    throw new RangeError(`${routine}: B must have a row for each column of A, but A is ${shapeOf(A)} and B is ${shapeOf(B)}`);
  }
}
