import { check } from '../core/z-precision.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_matrix, UMFPACK_OK } from './constants.js';
import { arePointers, dimensionStatus } from './support/arguments.js';

/**
 * Gives the column of each entry of a matrix in compressed columns. With its rows and values, these are its triplets.
 *
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Tj - (out) Extent `nz`. The columns.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ap` or `Tj` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0, or falls.
 * @category UMFPACK
 */
export function umfpack_zi_col_to_triplet(n_col: number, Ap: Int32Array | null, Tj: Int32Array | null): number {
  const routine = 'umfpack_zi_col_to_triplet';
  if (!Ap || !Tj) return UMFPACK_ERROR_argument_missing;
  const status = dimensionStatus(routine, 'n_col', n_col);
  if (status !== UMFPACK_OK) return status;
  if (!arePointers(routine, n_col, Ap)) return UMFPACK_ERROR_invalid_matrix;
  check(routine).integers('Ap', Ap, n_col + 1).integers('Tj', Tj, Ap[n_col], 'out').finish();
  for (let j = 0; j < n_col; j++) for (let p = Ap[j]; p < Ap[j + 1]; p++) Tj[p] = j;
  return UMFPACK_OK;
}
