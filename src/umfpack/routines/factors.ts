// Reading the factors. The build derives the di, dl and zl routines from these.
import type { Ref } from '../../core/ref.js';
import { getDeterminant, getLunz, getNumeric } from '../calls/derived/z-extract.js';
import type { UmfpackNumeric } from '../objects.js';

/**
 * Gives the sizes that the arrays of {@link umfpack_zi_get_numeric} need.
 *
 * @param lnz - (out) The nonzeros of L, with its unit diagonal.
 * @param unz - (out) The nonzeros of U, with those on its diagonal.
 * @param n_row - (out) The rows of A.
 * @param n_col - (out) The columns of A.
 * @param nz_udiag - (out) The nonzeros on the diagonal of U.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_argument_missing`: an output is `null`.
 * @category UMFPACK
 */
export function umfpack_zi_get_lunz(
  lnz: Ref<number> | null, unz: Ref<number> | null, n_row: Ref<number> | null, n_col: Ref<number> | null, nz_udiag: Ref<number> | null,
  Numeric: UmfpackNumeric | null,
): number {
  return getLunz('umfpack_zi_get_lunz', lnz, unz, n_row, n_col, nz_udiag, Numeric);
}

/**
 * Copies out L·U = P·(R\A)·Q. With k = min(n_row, n_col), L is n_row × k and U is k × n_col. Any output may be `null`; a factor is
 * copied only if its pointers, indices and values are all there.
 *
 * @param Lp - (out) Extent `n_row + 1`. L by rows: row i has the entries `Lp[i]` to `Lp[i+1] - 1`.
 * @param Lj - (out) Extent `lnz`. Their columns, rising within each row.
 * @param Lx - (out) Extent `lnz`. Their values.
 * @param Lz - (out, optional) Extent `lnz`, real. The imaginary parts, if `Lx` has only the real parts. `null`: `Lx` has both,
 *   interleaved.
 * @param Up - (out) Extent `n_col + 1`. U by columns: column j has the entries `Up[j]` to `Up[j+1] - 1`.
 * @param Ui - (out) Extent `unz`. Their rows, rising within each column.
 * @param Ux - (out) Extent `unz`. Their values.
 * @param Uz - (out, optional) Extent `unz`, real. The imaginary parts, if `Ux` has only the real parts. `null`: `Ux` has both,
 *   interleaved.
 * @param P - (out) Extent `n_row`. Row `P[i]` of A is row i of L·U.
 * @param Q - (out) Extent `n_col`. Column `Q[j]` of A is column j of L·U.
 * @param Dx - (out) Extent `k`. The diagonal of U, zeros included.
 * @param Dz - (out, optional) Extent `k`, real. The imaginary parts, if `Dx` has only the real parts. `null`: `Dx` has both,
 *   interleaved.
 * @param do_recip - (out) 0, which means that the rows are divided by `Rs`, not multiplied.
 * @param Rs - (out) Extent `n_row`, real. The scale factor of each row of A.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_get_numeric(
  Lp: Int32Array | null, Lj: Int32Array | null, Lx: Float64Array | null, Lz: Float64Array | null, Up: Int32Array | null,
  Ui: Int32Array | null, Ux: Float64Array | null, Uz: Float64Array | null, P: Int32Array | null, Q: Int32Array | null,
  Dx: Float64Array | null, Dz: Float64Array | null, do_recip: Ref<number> | null, Rs: Float64Array | null,
  Numeric: UmfpackNumeric | null,
): number {
  return getNumeric('umfpack_zi_get_numeric', Lp, Lj, Lx, Lz, Up, Ui, Ux, Uz, P, Q, Dx, Dz, do_recip, Rs, Numeric);
}

/**
 * Computes the determinant of A from its factors: as a number, or as mantissa·10^exponent, which cannot overflow. Each output is a
 * `Ref`, or the first entry of an array.
 *
 * @param Mx - (out) The determinant; with `Ex`, its mantissa, whose magnitude is from 1 to below 10 unless it is 0, Inf or NaN.
 * @param Mz - (out, optional) The imaginary part of that. `null`: `Mx` must be an array, and gets both parts.
 * @param Ex - (out, optional) The exponent.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Gets the status; other entries stay.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: the determinant is zero or NaN.
 * - `UMFPACK_WARNING_determinant_underflow`: as one number, it is below the least normal double.
 * - `UMFPACK_WARNING_determinant_overflow`: as one number, it is infinite.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_invalid_system`: A is not square.
 * - `UMFPACK_ERROR_argument_missing`: `Mx` is `null`.
 * @category UMFPACK
 */
export function umfpack_zi_get_determinant(
  Mx: Ref<number> | Float64Array | null, Mz: Ref<number> | Float64Array | null, Ex: Ref<number> | Float64Array | null,
  Numeric: UmfpackNumeric | null, Info: Float64Array | null,
): number {
  return getDeterminant('umfpack_zi_get_determinant', Mx, Mz, Ex, Numeric, Info);
}
