import type { UmfpackNumeric } from './support/objects.js';
import { runSolve } from './umfpack_solve.js';

/**
 * As {@link umfpack_zi_solve}, in the caller's workspace.
 *
 * @param sys - (in) The system: `UMFPACK_A`, `_At` (Aᴴ) or `_Aat` (Aᵀ), which are scaled and refined; or one with a single factor:
 *   `UMFPACK_L`, `_Lt`, `_Lat`, `_Pt_L`, `_Lt_P`, `_Lat_P`, `_U`, `_Ut`, `_Uat`, `_U_Qt`, `_Q_Ut` or `_Q_Uat`.
 * @param Ap - (in) Extent `n + 1`. The column pointers of the matrix that was factored. Only refinement reads the matrix; without it,
 *   this may be `null`.
 * @param Ai - (in) Extent `nz`. Its row indices.
 * @param Ax - (in) Extent `nz`. Its values.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Xx - (out) Extent `n`. The solution.
 * @param Xz - (out, optional) Extent `n`, real. The imaginary parts, if `Xx` has only the real parts. `null`: `Xx` has both,
 *   interleaved.
 * @param Bx - (in) Extent `n`. The right-hand side.
 * @param Bz - (in, optional) Extent `n`, real. The imaginary parts, if `Bx` has only the real parts. `null`: `Bx` has both,
 *   interleaved. If this, `Xz`, or an `Az` that is read is `null`, all three count as `null`.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `IRSTEP`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Gets the status and the statistics of the solve; other entries stay.
 * @param Wi - (workspace) Extent `n`.
 * @param W - (workspace) Real. Extent `10·n` with refinement, and `4·n` without.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: U is singular and was used, or A was not finite; the solution may have Inf or NaN.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_invalid_system`: `sys` is unknown, or A is not square.
 * - `UMFPACK_ERROR_argument_missing`: an array that is needed is `null`.
 * - `UMFPACK_ERROR_invalid_matrix`: refinement is asked for, and `Ap` and `Ai` are no valid pattern.
 * @category UMFPACK
 */
export function umfpack_zi_wsolve(
  sys: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null, Xx: Float64Array | null,
  Xz: Float64Array | null, Bx: Float64Array | null, Bz: Float64Array | null, Numeric: UmfpackNumeric | null,
  Control: Float64Array | null, Info: Float64Array | null, Wi: Int32Array | null, W: Float64Array | null,
): number {
  return runSolve('umfpack_zi_wsolve', sys, Ap, Ai, Ax, Az, Xx, Xz, Bx, Bz, Numeric, Control, Info, [Wi, W]);
}
