import { UMFPACK_ERROR_argument_missing } from './constants.js';
import { formatEntry, valuesStatus } from './report/derived/z-entries.js';
import { reportObject } from './report/listing.js';
import { patternStatus, shapeStatus } from './support/arguments.js';

/**
 * Checks and prints a matrix in compressed columns or rows.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`, or `n_row + 1` by rows. The pointers, of which the last is nz.
 * @param Ai - (in) Extent `nz`. The indices.
 * @param Ax - (in, optional) Extent `nz`. The values.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param col_form - (in) True or nonzero for compressed columns; otherwise compressed rows.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_argument_missing`: `Ap` or `Ai` is `null`.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0 or falls, or indices are out of range, unsorted or repeated.
 * @category UMFPACK
 */
export function umfpack_zi_report_matrix(
  n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  col_form: number | boolean, Control: Float64Array | null,
): number {
  const routine = 'umfpack_zi_report_matrix';
  const [length, lines] = col_form ? [n_row, n_col] : [n_col, n_row];
  const verify = (): number => shapeStatus(routine, n_row, n_col) || (!Ap || !Ai ? UMFPACK_ERROR_argument_missing
    : patternStatus(routine, { rows: length, columns: lines, colptr: Ap, rowind: Ai }) || valuesStatus(routine, 'Ax', Ax, Az, Ap[lines]));
  return reportObject(routine, Control, `${n_row}-by-${n_col} matrix, by ${col_form ? 'columns' : 'rows'}`, verify, (list) => {
    list(`${Ap?.[lines]} entries`, (line) => {
      for (let j = 0; Ap && Ai && j < lines; j++) {
        for (let p = Ap[j]; p < Ap[j + 1]; p++) line(() => (col_form ? formatEntry(Ai[p], j, Ax, Az, p) : formatEntry(j, Ai[p], Ax, Az, p)));
      }
    });
  });
}
