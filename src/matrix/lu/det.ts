import { UMFPACK_SCALE, UMFPACK_SCALE_NONE } from '../../umfpack/index.js';
import { identityOrder } from '../storage/compress.js';
import { asSparse } from '../storage/convert.js';
import { type Entry, readEntry } from '../storage/field.js';
import { allFinite, checkSquare, type FieldOf, type Matrix, type MatrixLike, operand } from '../storage/operand.js';
import { signOf } from '../storage/permutation.js';
import { equilibration, scaledBy, spreadOf } from '../storage/scaling.js';
import { positionOf } from '../storage/sparse-matrix.js';
import { Determinant as RealDeterminant } from './d-determinant.js';
import { Determinant as ComplexDeterminant } from './derived/z-determinant.js';
import { packedLu } from './lu.js';
import { currentControl, Umfpack } from './umfpack-calls.js';

/**
 * The determinant of a square matrix, from its LU factors. It overflows or underflows only if the result itself does; for
 * such a matrix see `logAbsDeterminant` of {@link SparseLU}. A small determinant does not show that a matrix is nearly
 * singular.
 */
export function det<const M extends MatrixLike>(A: M): Entry<FieldOf<M>>;
export function det(matrix: MatrixLike): Entry {
  const A = operand('det', 'A', matrix), n = A.rows;
  checkSquare('det', 'A', A);
  if (n === 0) return readEntry(A.field, Float64Array.of(1, 0), 0);
  if (isLopsided(A)) return inEvenUnits(A).value();
  return A.isSparse ? new Umfpack('det', asSparse(A), currentControl()).factor().determinant() : fromPivots(A).value();
}

/** Whether the quotient of two entries might underflow in a factorization. */
export function isLopsided(A: Matrix): boolean {
  return spreadOf(A.values) > 2 ** 256 && allFinite(A.values);
}

export function inEvenUnits(A: Matrix): RealDeterminant | ComplexDeterminant {
  const scaling = equilibration(A);
  return fromPivots(scaledBy(A, scaling)).over(scaling.rows).over(scaling.columns);
}

function fromPivots(A: Matrix): RealDeterminant | ComplexDeterminant {
  const Determinant = A.field === 'real' ? RealDeterminant : ComplexDeterminant, n = A.rows;
  if (!A.isSparse) {
    const { Y, p } = packedLu(A);
    return new Determinant(signOf(p), n, Y.values, (k) => k * (n + 1));
  }
  const control = currentControl().with(UMFPACK_SCALE, UMFPACK_SCALE_NONE);
  const { U, p, q } = new Umfpack('det', asSparse(A), control).factor().factors();
  const pivots = identityOrder(n).map((k) => positionOf(U, k, k));
  return new Determinant(pivots.includes(-1) ? 0 : signOf(p) * signOf(q), n, U.values, (k) => Math.max(0, pivots[k]));
}
