// Turning one form of a sparse matrix into another. The build derives the di, dl and zl routines from these.
import { transpose, tripletToCol } from '../calls/derived/z-convert.js';
import { colToTriplet } from '../calls/triplets.js';

/**
 * Turns triplets in any order into compressed columns, with sorted rows. It sums duplicates, and keeps zeros.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param nz - (in) The triplets; nz ≥ 0.
 * @param Ti - (in) Extent `nz`. Their rows, from 0.
 * @param Tj - (in) Extent `nz`. Their columns, from 0.
 * @param Tx - (in, optional) Extent `nz`. Their values.
 * @param Tz - (in, optional) Extent `nz`, real. The imaginary parts, if `Tx` has only the real parts. `null`: `Tx` has both,
 *   interleaved.
 * @param Ap - (out) Extent `n_col + 1`. The column pointers.
 * @param Ai - (out) Extent `nz`, of which `Ap[n_col]` are used. The row indices.
 * @param Ax - (out, optional) Extent `nz`. The values, if `Tx` is given.
 * @param Az - (out, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved. If this or `Tz` is `null`, both count as `null`.
 * @param Map - (out, optional) Extent `nz`. The entry into which each triplet went.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ti`, `Tj`, `Ap` or `Ai` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `nz` is negative, or an index is out of range.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_triplet_to_col(
  n_row: number, n_col: number, nz: number, Ti: Int32Array | null, Tj: Int32Array | null, Tx: Float64Array | null,
  Tz: Float64Array | null, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  Map: Int32Array | null,
): number {
  return tripletToCol('umfpack_zi_triplet_to_col', n_row, n_col, nz, Ti, Tj, Tx, Tz, Ap, Ai, Ax, Az, Map);
}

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
  return colToTriplet('umfpack_zi_col_to_triplet', n_col, Ap, Tj);
}

/**
 * Computes R = A(P, Q)ᵀ in compressed columns, with sorted rows.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in, optional) Extent `nz`. The values.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param P - (in, optional) Extent `n_row`. Row `P[k]` comes k-th. `null`: the identity.
 * @param Q - (in, optional) Extent `n_col`. Column `Q[k]` comes k-th. `null`: the identity.
 * @param Rp - (out) Extent `n_row + 1`. The column pointers of R.
 * @param Ri - (out) Extent `nz`. Its row indices.
 * @param Rx - (out, optional) Extent `nz`. Its values, if `Ax` is given.
 * @param Rz - (out, optional) Extent `nz`, real. The imaginary parts, if `Rx` has only the real parts. `null`: `Rx` has both,
 *   interleaved. If this or `Az` is `null`, both count as `null`.
 * @param do_conjugate - (in) If true or nonzero, R is the conjugate transpose.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai`, `Rp` or `Ri` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0 or falls, or indices are out of range, unsorted or repeated.
 * - `UMFPACK_ERROR_invalid_permutation`: `P` or `Q` is no permutation.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_transpose(
  n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  P: Int32Array | null, Q: Int32Array | null, Rp: Int32Array | null, Ri: Int32Array | null, Rx: Float64Array | null,
  Rz: Float64Array | null, do_conjugate: number | boolean,
): number {
  return transpose('umfpack_zi_transpose', n_row, n_col, Ap, Ai, Ax, Az, P, Q, Rp, Ri, Rx, Rz, do_conjugate);
}
