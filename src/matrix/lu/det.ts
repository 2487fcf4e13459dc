import { asSparse } from '../storage/convert.js';
import { type Entry, readEntry } from '../storage/field.js';
import { checkSquare, type FieldOf, type MatrixLike, operand } from '../storage/operand.js';
import { signOf } from '../storage/permutation.js';
import { Determinant as RealDeterminant } from './d-determinant.js';
import { Determinant as ComplexDeterminant } from './derived/z-determinant.js';
import { packedLu } from './lu.js';
import { currentControl, Umfpack } from './umfpack-calls.js';

/**
 * The determinant of a square matrix, from its LU factors. It overflows or underflows only if the result itself does; for
 * such a matrix see `logAbsDeterminant` of {@link SparseLU}. A small determinant does not show that a matrix is nearly singular.
 */
export function det<M extends MatrixLike>(A: M): Entry<FieldOf<M>>;
export function det(matrix: MatrixLike): Entry {
  const A = operand('det', 'A', matrix), n = A.rows;
  checkSquare('det', 'A', A);
  if (n === 0) return readEntry(A.field, Float64Array.of(1, 0), 0);
  if (A.isSparse) return new Umfpack('det', asSparse(A), currentControl()).factor().determinant();
  const { Y, p } = packedLu(A);
  return new (A.field === 'real' ? RealDeterminant : ComplexDeterminant)(signOf(p), n, Y.values, (k) => k * (n + 1)).value();
}
