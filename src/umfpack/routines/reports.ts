// The only routines that print, which they do with `console.log`. The build derives the di, dl and zl routines from these.
import type { UmfpackNumeric, UmfpackSymbolic } from '../objects.js';
import {
  reportMatrix, reportNumeric, reportPerm, reportSymbolic, reportTriplet, reportVector,
} from '../report/derived/z-contents.js';
import { reportControl, reportInfo, reportStatus } from '../report/tables.js';

/**
 * Prints what a status means.
 *
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 1, the default, it prints errors and warnings; from 2,
 *   success too; from 4, credits; from 6, the licence.
 * @param status - (in) What a routine returned.
 * @category UMFPACK
 */
export function umfpack_zi_report_status(Control: Float64Array | null, status: number): void {
  reportStatus('umfpack_zi_report_status', Control, status);
}

/**
 * Prints the settings in effect.
 *
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. They are printed from print level 2.
 * @category UMFPACK
 */
export function umfpack_zi_report_control(Control: Float64Array | null): void {
  reportControl('umfpack_zi_report_control', Control);
}

/**
 * Prints the statistics that have been computed.
 *
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. At print level 1, it prints only a status other than success; from 2,
 *   everything.
 * @param Info - (in, optional) Extent `UMFPACK_INFO`. The statistics.
 * @category UMFPACK
 */
export function umfpack_zi_report_info(Control: Float64Array | null, Info: Float64Array | null): void {
  reportInfo('umfpack_zi_report_info', Control, Info);
}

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
  return reportMatrix('umfpack_zi_report_matrix', n_row, n_col, Ap, Ai, Ax, Az, col_form, Control);
}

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
  return reportTriplet('umfpack_zi_report_triplet', n_row, n_col, nz, Ti, Tj, Tx, Tz, Control);
}

/**
 * Checks and prints a dense vector.
 *
 * @param n - (in) Its length; n ≥ 1.
 * @param Xx - (in) Extent `n`. The values.
 * @param Xz - (in, optional) Extent `n`, real. The imaginary parts, if `Xx` has only the real parts. `null`: `Xx` has both,
 *   interleaved.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_argument_missing`: `Xx` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * @category UMFPACK
 */
export function umfpack_zi_report_vector(
  n: number, Xx: Float64Array | null, Xz: Float64Array | null, Control: Float64Array | null,
): number {
  return reportVector('umfpack_zi_report_vector', n, Xx, Xz, Control);
}

/**
 * Checks and prints a permutation.
 *
 * @param np - (in) Its length; np ≥ 1.
 * @param Perm - (in, optional) Extent `np`. Each of 0 to np - 1, once. `null`: the identity.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_permutation`: `Perm` is no permutation.
 * @category UMFPACK
 */
export function umfpack_zi_report_perm(np: number, Perm: Int32Array | null, Control: Float64Array | null): number {
  return reportPerm('umfpack_zi_report_perm', np, Perm, Control);
}

/**
 * Checks and prints an analysis.
 *
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * @category UMFPACK
 */
export function umfpack_zi_report_symbolic(Symbolic: UmfpackSymbolic | null, Control: Float64Array | null): number {
  return reportSymbolic('umfpack_zi_report_symbolic', Symbolic, Control);
}

/**
 * Checks and prints the factors.
 *
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * @category UMFPACK
 */
export function umfpack_zi_report_numeric(Numeric: UmfpackNumeric | null, Control: Float64Array | null): number {
  return reportNumeric('umfpack_zi_report_numeric', Numeric, Control);
}
