import { UMFPACK_ERROR_argument_missing } from './constants.js';
import { formatEntry, valuesStatus } from './report/derived/z-entries.js';
import { listItems, reportObject } from './report/listing.js';
import { tripletStatus } from './support/triplets.js';

/**
 * Checks and prints a matrix of triplets.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param nz - (in) The triplets; nz ≥ 0.
 * @param Ti - (in) Extent `nz`. Their rows, from 0.
 * @param Tj - (in) Extent `nz`. Their columns, from 0.
 * @param Tx - (in, optional) Extent `nz`. Their values.
 * @param Tz - (in, optional) Extent `nz`, real. The imaginary parts, if `Tx` has only the real parts. `null`: `Tx` has both,
 *   interleaved.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_argument_missing`: `Ti` or `Tj` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `nz` is negative, or an index is out of range.
 * @category UMFPACK
 */
export function umfpack_zi_report_triplet(
  n_row: number, n_col: number, nz: number, Ti: Int32Array | null, Tj: Int32Array | null, Tx: Float64Array | null,
  Tz: Float64Array | null, Control: Float64Array | null,
): number {
  const routine = 'umfpack_zi_report_triplet';
  const verify = (): number => (
    !Ti || !Tj ? UMFPACK_ERROR_argument_missing
      : tripletStatus(routine, n_row, n_col, nz, Ti, Tj) || valuesStatus(routine, 'Tx', Tx, Tz, nz));
  return reportObject(routine, Control, `${n_row}-by-${n_col} matrix of ${nz} triplets`, verify, (list) => {
    if (Ti && Tj) listItems(list, 'triplets', nz, (k) => formatEntry(Ti[k], Tj[k], Tx, Tz, k));
  });
}
