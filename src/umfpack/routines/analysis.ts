// The analysis of a pattern. The build derives the di, dl and zl routines from these.
import type { Ref } from '../../core/ref.js';
import { COMPLEX } from '../../core/z-precision.js';
import { symbolic } from '../calls/derived/z-symbolic.js';
import { free, getSymbolic } from '../calls/handles.js';
import { adaptOrdering, type UmfpackOrdering } from '../calls/user-ordering.js';
import { defaults } from '../control.js';
import type { UmfpackSymbolic } from '../objects.js';

/**
 * Gives every setting its default.
 *
 * @param Control - (out, optional) Extent `UMFPACK_CONTROL`. The defaults.
 * @category UMFPACK
 */
export function umfpack_zi_defaults(Control: Float64Array | null): void {
  defaults('umfpack_zi_defaults', Control);
}

/**
 * Orders the columns of a sparse matrix A to reduce fill, and plans its LU factorization. One analysis serves all matrices of a
 * pattern.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in, optional) Extent `nz`. The values, which serve only to choose the strategy and the 2-by-2 exchanges. `null`: all
 *   count as large.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Symbolic - (out) The analysis; `null` after an error.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `STRATEGY`,
 *   `ORDERING`, `SINGLETONS`, `FIXQ`, `BLOCK_SIZE`, `DENSE_ROW`, `DENSE_COL`, `AMD_DENSE`, `AGGRESSIVE`; by the 2-by-2 strategy,
 *   `2BY2_TOLERANCE` and `SCALE`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Set to -1, then given the status, the statistics of the analysis, and its
 *   estimates.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai` or `Symbolic` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0 or falls, or indices are out of range, unsorted or repeated.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_symbolic(
  n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  Symbolic: Ref<UmfpackSymbolic | null> | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  return symbolic('umfpack_zi_symbolic', n_row, n_col, Ap, Ai, Ax, Az, null, Symbolic, Control, Info);
}

/**
 * Plans the LU factorization of a sparse matrix A, with its columns in a given order. The symmetric strategy, which must be asked for,
 * keeps that order. The unsymmetric one may rearrange it in ways that add no fill, unless `Control[UMFPACK_FIXQ]` is positive.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in, optional) Extent `nz`. The values, which serve only to choose the strategy and the 2-by-2 exchanges. `null`: all
 *   count as large.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Qinit - (in, optional) Extent `n_col`. Column `Qinit[k]` comes k-th. `null`: as {@link umfpack_zi_symbolic}.
 * @param Symbolic - (out) The analysis; `null` after an error.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `STRATEGY`,
 *   `ORDERING`, `SINGLETONS`, `FIXQ`, `BLOCK_SIZE`, `DENSE_ROW`, `DENSE_COL`, `AMD_DENSE`, `AGGRESSIVE`; by the 2-by-2 strategy,
 *   `2BY2_TOLERANCE` and `SCALE`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Set to -1, then given the status, the statistics of the analysis, and its
 *   estimates.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai` or `Symbolic` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0 or falls, or indices are out of range, unsorted or repeated.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * - `UMFPACK_ERROR_invalid_permutation`: `Qinit` is no permutation.
 * @category UMFPACK
 */
export function umfpack_zi_qsymbolic(
  n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  Qinit: Int32Array | null, Symbolic: Ref<UmfpackSymbolic | null> | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  return symbolic('umfpack_zi_qsymbolic', n_row, n_col, Ap, Ai, Ax, Az, Qinit, Symbolic, Control, Info);
}

/**
 * Plans the LU factorization of a sparse matrix A, with the caller's function to order what is left after the singletons.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in, optional) Extent `nz`. The values, which serve only to choose the strategy and the 2-by-2 exchanges. `null`: all
 *   count as large.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param user_ordering - (in, optional) The function. `null`: as {@link umfpack_zi_symbolic}.
 * @param user_params - (in) Anything; it is handed to the function.
 * @param Symbolic - (out) The analysis; `null` after an error.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `STRATEGY`,
 *   `ORDERING`, `SINGLETONS`, `FIXQ`, `BLOCK_SIZE`, `DENSE_ROW`, `DENSE_COL`, `AMD_DENSE`, `AGGRESSIVE`; by the 2-by-2 strategy,
 *   `2BY2_TOLERANCE` and `SCALE`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Set to -1, then given the status, the statistics of the analysis, and its
 *   estimates.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai` or `Symbolic` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0 or falls, or indices are out of range, unsorted or repeated.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * - `UMFPACK_ERROR_ordering_failed`: the function returned a false value, or gave no permutation.
 * @category UMFPACK
 */
export function umfpack_zi_fsymbolic<UserData>(
  n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  user_ordering: UmfpackOrdering<UserData> | null, user_params: UserData, Symbolic: Ref<UmfpackSymbolic | null> | null,
  Control: Float64Array | null, Info: Float64Array | null,
): number {
  return symbolic(
    'umfpack_zi_fsymbolic', n_row, n_col, Ap, Ai, Ax, Az,
    adaptOrdering('umfpack_zi_fsymbolic', user_ordering, user_params), Symbolic, Control, Info,
  );
}

/**
 * Copies out an analysis: the initial orders, the tree of fronts, and its chains. Any output may be `null`.
 *
 * @param n_row - (out) The rows of A.
 * @param n_col - (out) The columns of A.
 * @param n1 - (out) The singletons, which come first in `P` and `Q`.
 * @param nz - (out) The entries of A.
 * @param nfr - (out) The fronts; at most n_col.
 * @param nchains - (out) The chains; at most nfr.
 * @param P - (out) Extent `n_row`. The initial order of the rows: by their leftmost column; in the symmetric strategy, `Q`.
 * @param Q - (out) Extent `n_col`. The initial order of the columns.
 * @param Front_npivcol - (out) Extent `nfr + 1`. The pivot columns of each front, which follow each other in `Q` after the singletons.
 *   The last entry counts the empty columns.
 * @param Front_parent - (out) Extent `nfr + 1`. Each front's parent; -1 for a root.
 * @param Front_1strow - (out) Extent `nfr + 1`. With the rows sorted by their leftmost column, the first that starts in each front.
 * @param Front_leftmostdesc - (out) Extent `nfr + 1`. The first front of each front's subtree.
 * @param Chain_start - (out) Extent `nchains + 1`. Chain k has the fronts `Chain_start[k]` to `Chain_start[k+1] - 1`, each the parent
 *   of the one before.
 * @param Chain_maxrows - (out) Extent `nchains`. The rows of an array that holds any front of the chain.
 * @param Chain_maxcols - (out) Extent `nchains`. The columns of that array.
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * @category UMFPACK
 */
export function umfpack_zi_get_symbolic(
  n_row: Ref<number> | null, n_col: Ref<number> | null, n1: Ref<number> | null, nz: Ref<number> | null, nfr: Ref<number> | null,
  nchains: Ref<number> | null, P: Int32Array | null, Q: Int32Array | null, Front_npivcol: Int32Array | null,
  Front_parent: Int32Array | null, Front_1strow: Int32Array | null, Front_leftmostdesc: Int32Array | null,
  Chain_start: Int32Array | null, Chain_maxrows: Int32Array | null, Chain_maxcols: Int32Array | null, Symbolic: UmfpackSymbolic | null,
): number {
  return getSymbolic('umfpack_zi_get_symbolic', COMPLEX, { n_row, n_col, n1, nz, nfr, nchains }, {
    P, Q, Front_npivcol, Front_parent, Front_1strow, Front_leftmostdesc, Chain_start, Chain_maxrows, Chain_maxcols,
  }, Symbolic);
}

/**
 * Lets go of an analysis. Forgetting to do so leaks nothing.
 *
 * @param Symbolic - (in, out) On exit, `null`.
 * @category UMFPACK
 */
export function umfpack_zi_free_symbolic(Symbolic: Ref<UmfpackSymbolic | null> | null): void {
  free('umfpack_zi_free_symbolic', 'Symbolic', Symbolic);
}
