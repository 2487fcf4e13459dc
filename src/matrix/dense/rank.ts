// What the singular values tell.
import { describeValue } from '../../core/values.js';
import { checkNoSurplus } from '../storage/checks.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import { type Dense, type FieldOf, type Matrix } from '../storage/operand.js';
import { scaledBy } from '../storage/scaling.js';
import { mtimes } from '../tools/mtimes.js';
import { transposed } from '../tools/transpose.js';
import { type DenseLike, scratchCopy } from './drivers.js';
import { decompose } from './svd.js';

function threshold(routine: string, { rows, columns }: Matrix, s: Float64Array, tolerance: number | undefined): number {
  if (tolerance === undefined) return Math.max(rows, columns) * Number.EPSILON * (s[0] ?? 0);
  if (typeof tolerance === 'number' && tolerance >= 0) return tolerance;
  throw new RangeError(`${routine}: tolerance must be a number that is not negative, but is ${describeValue(tolerance)}`);
}

/**
 * The number of singular values above a tolerance. As in Octave, it depends on the units of the rows and columns.
 *
 * @param A - An m×n matrix.
 * @param tolerance - By default, max(m, n)·ε times the greatest singular value.
 */
export function rank(A: DenseLike, tolerance?: number): number;
export function rank(matrix: DenseLike, tolerance?: number, ...surplus: unknown[]): number {
  checkNoSurplus('rank', 'A and the tolerance', surplus);
  const A = scratchCopy('rank', 'A', matrix), s = decompose('rank', A, 'N').s.values;
  const least = threshold('rank', A, s, tolerance);
  return s.filter((value) => value > least).length;
}

/**
 * The pseudoinverse. To solve a system, {@link mldivide} is faster, and does not depend on the units.
 *
 * @param A - An m×n matrix.
 * @param tolerance - Singular values up to this count as zero. The default is that of {@link rank}.
 */
export function pinv<const M extends DenseLike>(A: M, tolerance?: number): DenseMatrix<FieldOf<M>>;
export function pinv(matrix: DenseLike, tolerance?: number, ...surplus: unknown[]): Dense {
  checkNoSurplus('pinv', 'A and the tolerance', surplus);
  const A = scratchCopy('pinv', 'A', matrix), { U, s, Vh } = decompose('pinv', A, 'S');
  const least = threshold('pinv', A, s.values, tolerance);
  const columns = s.values.map((value) => (value > least ? 1 / value : 0));
  return transposed(mtimes(scaledBy(U, { columns }), Vh), true);
}
