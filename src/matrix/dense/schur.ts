import { ref } from '../../core/ref.js';
import { dgees } from '../../lapack/eigen-general/dgees.js';
import { zgees } from '../../lapack/eigen-general/zgees.js';
import { checkChoice, checkNoSurplus } from '../storage/checks.js';
import { promoted } from '../storage/convert.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import type { Field } from '../storage/field.js';
import type { FieldOf } from '../storage/operand.js';
import { blank, checkConvergence, type DenseLike, leadingDimension, scratchCopy, withWorkspace } from './drivers.js';

/** A = U·S·Uᴴ */
export interface SchurForm<F extends Field = Field> {
  /** Unitary. */
  U: DenseMatrix<F>;
  /** Upper triangular; but a real one has a 2×2 block on its diagonal for each complex pair of eigenvalues. */
  S: DenseMatrix<F>;
}

/**
 * The Schur form of a square matrix, which is real if A is.
 *
 * @throws If the iteration does not converge.
 */
export function schur<const M extends DenseLike>(A: M): SchurForm<FieldOf<M>>;
/** The complex Schur form, which is triangular even for a real A. */
export function schur(A: DenseLike, form: 'complex'): SchurForm<'complex'>;
export function schur(matrix: DenseLike, form?: 'complex', ...surplus: unknown[]): SchurForm {
  checkNoSurplus('schur', 'A and the form', surplus);
  if (form !== undefined) checkChoice('schur', 'form', form, ['complex']);
  const S = promoted(scratchCopy('schur', 'A', matrix, true), form ?? 'real');
  const { rows: n, field } = S, ld = leadingDimension(S);
  const U = blank(n, n, field), w = new Float64Array(2 * n), spare = new Float64Array(n), bwork = new Int32Array(n);
  const problem = ['V', 'N', null, n, S.values, ld, ref(0), w] as const;
  checkConvergence('schur', 'QR iteration', withWorkspace(field, ({ work }) => (field === 'real'
    ? dgees(...problem, spare, U.values, ld, ...work, bwork) : zgees(...problem, U.values, ld, ...work, spare, bwork))));
  return { U, S };
}
