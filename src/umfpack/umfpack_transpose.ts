import { check, conjIf } from '../core/z-precision.js';
import { invertPermutation } from '../ordering/pattern.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_permutation, UMFPACK_OK } from './constants.js';
import { isPermutation, optional, patternStatus, shapeStatus, unlessOutOfMemory } from './support/arguments.js';
import { countsToStarts } from './support/triplets.js';
import { checkValues, read, valuesOf, write } from './support/z-values.js';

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
  const routine = 'umfpack_zi_transpose';
  if (!Ap || !Ai || !Rp || !Ri) return UMFPACK_ERROR_argument_missing;
  const status = shapeStatus(routine, n_row, n_col) || patternStatus(routine, { rows: n_row, columns: n_col, colptr: Ap, rowind: Ai });
  if (status !== UMFPACK_OK) return status;
  if (!Az || !Rz) Az = Rz = null;
  const nz = Ap[n_col], checker = check(routine).integers('Ap', Ap, n_col + 1).integers('Ai', Ai, nz);
  checkValues(checker, 'Ax', Ax, Az, nz, optional(Ax && Rx)).integers('P', P, n_row, optional(P)).integers('Q', Q, n_col, optional(Q));
  checkValues(checker.integers('Rp', Rp, n_row + 1, 'out').integers('Ri', Ri, nz, 'out'), 'Rx', Rx, Rz, nz, optional(Ax && Rx, 'out')).finish();
  if ((P && !isPermutation(n_row, P)) || (Q && !isPermutation(n_col, Q))) return UMFPACK_ERROR_invalid_permutation;

  return unlessOutOfMemory(() => {
    const position = P && invertPermutation(P.subarray(0, n_row)), next = new Int32Array(n_row + 1);
    const from = Ax && valuesOf(Ax, Az), to = Rx && valuesOf(Rx, Rz);
    for (let p = 0; p < nz; p++) next[position ? position[Ai[p]] : Ai[p]]++;
    Rp.set(countsToStarts(next));
    for (let k = 0; k < n_col; k++) {
      for (let p = Ap[Q ? Q[k] : k], end = Ap[(Q ? Q[k] : k) + 1]; p < end; p++) {
        const q = next[position ? position[Ai[p]] : Ai[p]]++;
        Ri[q] = k;
        if (from && to) write(to, q, conjIf(read(from, p), Boolean(do_conjugate)));
      }
    }
    return UMFPACK_OK;
  });
}
