import { symmetryOf } from '../divide/structure.js';
import { checkFlag, checkNoSurplus, checkOptions } from '../storage/checks.js';
import { promoted } from '../storage/convert.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import { type Field, join } from '../storage/field.js';
import { isMatrixLike, shapeOf } from '../storage/operand.js';
import { type DenseLike, scratchCopy, withDiagonal } from './drivers.js';
import { generalPairs } from './eig-general.js';
import { hermitianPairs } from './eig-hermitian.js';

/** A·V = V·D, or A·V = B·V·D. For real matrices, all three are real unless an eigenvalue is complex. */
export interface Eigensystem {
  /** The right eigenvectors, as columns. */
  V: DenseMatrix<Field>;
  /** The diagonal matrix of `lambda`. */
  D: DenseMatrix<Field>;
  /** The eigenvalues, as a column. */
  lambda: DenseMatrix<Field>;
}

/** The eigenvalues alone, which costs less. */
export function eig(A: DenseLike, options: { vectors: false }): Pick<Eigensystem, 'lambda'>;
/**
 * The eigenvalues and eigenvectors of a square matrix. Each vector has length 1. If A is exactly Hermitian, the values are
 * real and rise, and V is unitary.
 *
 * @throws If the iteration does not converge.
 */
export function eig(A: DenseLike, options?: { vectors?: true }): Eigensystem;
/** The eigenvalues of a pencil alone. */
export function eig(A: DenseLike, B: DenseLike, options: { vectors: false }): Pick<Eigensystem, 'lambda'>;
/**
 * The same for A·v = λ·B·v. If both are exactly Hermitian and B is positive definite, the values are real and rise, and
 * Vᴴ·B·V = I. Otherwise the greatest entry of each vector has |re| + |im| = 1, and a singular B gives infinite values.
 */
export function eig(A: DenseLike, B: DenseLike, options?: { vectors?: true }): Eigensystem;
export function eig(first: DenseLike, ...rest: unknown[]): object {
  const isPencil = isMatrixLike(rest[0]);
  const [second, options = {}, ...surplus] = (isPencil ? rest
    : [undefined, ...rest]) as [DenseLike?, { vectors?: boolean }?];
  checkOptions('eig', options, ['vectors']);
  checkNoSurplus('eig', 'A, perhaps B, and the options', surplus);
  const { vectors = true } = options, job = vectors ? 'V' : 'N';
  checkFlag('eig', 'vectors', vectors);

  const X = scratchCopy('eig', 'A', first, true), Y = second && scratchCopy('eig', 'B', second, true);
  if (Y && Y.rows !== X.rows) {
    throw new RangeError(`eig: A and B must have one size, but are ${shapeOf(X)} and ${shapeOf(Y)}`);
  }
  const field = join(X.field, Y?.field ?? 'real'), A = promoted(X, field), B = Y && promoted(Y, field);
  const isHermitian = symmetryOf(A).hermitian && (!B || symmetryOf(B).hermitian);
  const { lambda, V } = (isHermitian ? hermitianPairs(A, B, job) : undefined) ?? generalPairs(A, B, job);
  return vectors ? { V, D: withDiagonal(lambda), lambda } : { lambda };
}
