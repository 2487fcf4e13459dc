import type { Ref } from '../core/ref.js';
import type { UmfpackSymbolic } from './support/objects.js';
import { runAnalysis } from './umfpack_symbolic.js';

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
  return runAnalysis('umfpack_zi_qsymbolic', n_row, n_col, Ap, Ai, Ax, Az, Qinit, Symbolic, Control, Info);
}
