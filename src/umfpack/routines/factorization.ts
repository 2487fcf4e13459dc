// Factoring and solving. The build derives the di, dl and zl routines from these.
import type { Ref } from '../../core/ref.js';
import { numeric } from '../calls/derived/z-numeric.js';
import { scale, solve } from '../calls/derived/z-solve.js';
import { free } from '../calls/handles.js';
import type { UmfpackNumeric, UmfpackSymbolic } from '../objects.js';

/**
 * Factors a sparse matrix as L·U = P·(R\A)·Q, where R scales the rows. A may be rectangular or singular.
 * If the default pivot tolerances let a pivot grow 2³⁰-fold, it factors A again, by partial pivoting.
 *
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in) Extent `nz`. The values.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @param Numeric - (out) The factors; `null` after an error.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `PIVOT_TOLERANCE`,
 *   `SYM_PIVOT_TOLERANCE`, `SCALE`, `DROPTOL`, `ALLOC_INIT`, `FRONT_ALLOC_INIT`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Gets the status and the statistics of the factorization; other entries stay.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: the factors are valid, but the diagonal of U has a zero or NaN.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai`, `Ax` or `Numeric` is `null`.
 * - `UMFPACK_ERROR_different_pattern`: `Ap` or `Ai` is not what was analyzed.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_numeric(
  Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null, Symbolic: UmfpackSymbolic | null,
  Numeric: Ref<UmfpackNumeric | null> | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  return numeric('umfpack_zi_numeric', Ap, Ai, Ax, Az, Symbolic, Numeric, Control, Info);
}

/**
 * Solves a square system of order n from the factors of {@link umfpack_zi_numeric}, with iterative refinement.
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
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: U is singular and was used, so the solution has Inf or NaN.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_invalid_system`: `sys` is unknown, or A is not square.
 * - `UMFPACK_ERROR_argument_missing`: an array that is needed is `null`.
 * - `UMFPACK_ERROR_invalid_matrix`: refinement is asked for, and `Ap` and `Ai` are no valid pattern.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_solve(
  sys: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null, Xx: Float64Array | null,
  Xz: Float64Array | null, Bx: Float64Array | null, Bz: Float64Array | null, Numeric: UmfpackNumeric | null,
  Control: Float64Array | null, Info: Float64Array | null,
): number {
  return solve('umfpack_zi_solve', sys, Ap, Ai, Ax, Az, Xx, Xz, Bx, Bz, Numeric, Control, Info);
}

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
 * - `UMFPACK_WARNING_singular_matrix`: U is singular and was used, so the solution has Inf or NaN.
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
  return solve('umfpack_zi_wsolve', sys, Ap, Ai, Ax, Az, Xx, Xz, Bx, Bz, Numeric, Control, Info, [Wi, W]);
}

/**
 * Scales a vector as the rows of A were scaled: x = R\b.
 *
 * @param Xx - (out) Extent `n_row`. The result. It may be the very array that holds b.
 * @param Xz - (out, optional) Extent `n_row`, real. The imaginary parts, if `Xx` has only the real parts. `null`: `Xx` has both,
 *   interleaved.
 * @param Bx - (in) Extent `n_row`. The vector b.
 * @param Bz - (in, optional) Extent `n_row`, real. The imaginary parts, if `Bx` has only the real parts. `null`: `Bx` has both,
 *   interleaved. If this or `Xz` is `null`, both count as `null`.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_argument_missing`: `Xx` or `Bx` is `null`.
 * @category UMFPACK
 */
export function umfpack_zi_scale(
  Xx: Float64Array | null, Xz: Float64Array | null, Bx: Float64Array | null, Bz: Float64Array | null, Numeric: UmfpackNumeric | null,
): number {
  return scale('umfpack_zi_scale', Xx, Xz, Bx, Bz, Numeric);
}

/**
 * Lets go of the factors. Forgetting to do so leaks nothing.
 *
 * @param Numeric - (in, out) On exit, `null`.
 * @category UMFPACK
 */
export function umfpack_zi_free_numeric(Numeric: Ref<UmfpackNumeric | null> | null): void {
  free('umfpack_zi_free_numeric', 'Numeric', Numeric);
}
