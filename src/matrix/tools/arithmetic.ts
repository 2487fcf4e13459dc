// Arithmetic, entry by entry. As in Octave, a number, a lone row or a lone column is repeated to fit the other operand.
import { checkNoSurplus } from '../storage/checks.js';
import { asDense, copyOf, promoted, withValues } from '../storage/convert.js';
import { type Field, join, type Join } from '../storage/field.js';
import {
  type Combined, type FieldOf, isScalar, type Matrix, type MatrixLike, operand, type Operand, operandOrScalar, shapeOf,
  type StoredLike,
} from '../storage/operand.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import type { SparseMatrix } from '../storage/sparse-matrix.js';
import * as real from './d-arithmetic.js';
import * as complex from './derived/z-arithmetic.js';
import { repeatedTo } from './select.js';

/** The result of {@link times}: sparse if either operand is. */
export type Product<A, B, F extends Field = Join<FieldOf<A>, FieldOf<B>>> =
  A extends { isSparse: true } ? SparseMatrix<F> : StoredLike<B, F>;

/** The result of {@link rdivide}: sparse for a sparse matrix over a number. */
export type Quotient<A, B, F extends Field = Join<FieldOf<A>, FieldOf<B>>> =
  B extends MatrixLike ? DenseMatrix<F> : StoredLike<A, F>;

/** A + B. It is sparse if both are, and then takes time linear in their entries and columns. */
export function plus<const A extends Operand, const B extends Operand>(A: A, B: B): Combined<A, B>;
export function plus(A: Operand, B: Operand, ...surplus: unknown[]): Matrix {
  return entrywise('plus', A, B, surplus);
}

/** A − B. It is sparse if both are. */
export function minus<const A extends Operand, const B extends Operand>(A: A, B: B): Combined<A, B>;
export function minus(A: Operand, B: Operand, ...surplus: unknown[]): Matrix {
  return entrywise('minus', A, B, surplus);
}

/**
 * A .* B, which with a number is scaling. It is sparse if either is; a zero that is not stored stays zero, even times
 * NaN.
 */
export function times<const A extends Operand, const B extends Operand>(A: A, B: B): Product<A, B>;
export function times(A: Operand, B: Operand, ...surplus: unknown[]): Matrix {
  return entrywise('times', A, B, surplus);
}

/** A ./ B. It is sparse only for a sparse A over a number, which leaves the zeros that are not stored. */
export function rdivide<const A extends Operand, const B extends Operand>(A: A, B: B): Quotient<A, B>;
export function rdivide(A: Operand, B: Operand, ...surplus: unknown[]): Matrix {
  return entrywise('rdivide', A, B, surplus);
}

/** −A */
export function uminus<const M extends MatrixLike>(A: M): StoredLike<M>;
export function uminus(matrix: MatrixLike): Matrix {
  const A = operand('uminus', 'A', matrix);
  return withValues(copyOf(A), A.values.map((value) => -value));
}

function entrywise(name: real.Task['name'], left: Operand, right: Operand, surplus: readonly unknown[]): Matrix {
  checkNoSurplus(name, 'A and B', surplus);
  const X = operandOrScalar(name, 'A', left), Y = operandOrScalar(name, 'B', right), field = join(X.field, Y.field);
  const [rows, columns] = (['rows', 'columns'] as const).map((side) => {
    if (X[side] === Y[side] || X[side] === 1 || Y[side] === 1) return X[side] === 1 ? Y[side] : X[side];
    throw new RangeError(`${name}: A and B must have as many ${side}, or one of them 1, but are ${shapeOf(X)} and ${shapeOf(Y)}`);
  });
  const A = promoted(X, field), B = promoted(Y, field), kernels = field === 'real' ? real : complex;
  const task = { name, isFirstReal: X.field === 'real', isSecondReal: Y.field === 'real' };
  if (A.isSparse && B.isSparse && name !== 'rdivide') {
    return kernels.merged(repeatedTo(A, rows, columns), repeatedTo(B, rows, columns), task);
  }
  if (A.isSparse && !B.isSparse && (name === 'times' || (name === 'rdivide' && isScalar(right)))) {
    return kernels.onPattern(repeatedTo(A, rows, columns), B, task);
  }
  if (name === 'times' && B.isSparse) return entrywise(name, right, left, surplus);
  return kernels.onAll(asDense(A), asDense(B), rows, columns, task);
}
