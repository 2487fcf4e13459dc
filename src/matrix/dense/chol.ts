import { zpotrf } from '../../lapack/positive-definite/derived/zpotrf.js';
import { dpotrf } from '../../lapack/positive-definite/dpotrf.js';
import { checkChoice, checkNoSurplus } from '../storage/checks.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense, FieldOf } from '../storage/operand.js';
import { transposed } from '../tools/transpose.js';
import { type DenseLike, keepUpper, leadingDimension, scratchCopy } from './drivers.js';

/**
 * The Cholesky factor of a positive definite matrix. As in Octave, only one triangle of A is read.
 *
 * @param A - The matrix.
 * @param triangle - `'upper'`, the default: R, with A = Rᴴ·R. `'lower'`: L, with A = L·Lᴴ.
 * @throws If A is not positive definite.
 */
export function chol<const M extends DenseLike>(A: M, triangle?: 'upper' | 'lower'): DenseMatrix<FieldOf<M>>;
export function chol(matrix: DenseLike, triangle = 'upper', ...surplus: unknown[]): Dense {
  checkNoSurplus('chol', 'A and the triangle', surplus);
  checkChoice('chol', 'triangle', triangle, ['upper', 'lower']);
  const turned = (M: Dense): Dense => (triangle === 'upper' ? M : transposed(M));
  const R = turned(scratchCopy('chol', 'A', matrix, true));
  const info = (R.field === 'real' ? dpotrf : zpotrf)('U', R.rows, R.values, leadingDimension(R));
  if (info > 0) throw new RangeError(`chol: A must be positive definite, but its leading block of order ${info} is not`);
  return turned(keepUpper(R));
}
