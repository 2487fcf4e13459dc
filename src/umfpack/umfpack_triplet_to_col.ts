import { add, check, ZERO } from '../core/z-precision.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_OK } from './constants.js';
import { optional, unlessOutOfMemory } from './support/arguments.js';
import { compressTriplets, tripletStatus } from './support/triplets.js';
import { checkValues, read, valuesOf, write } from './support/z-values.js';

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
  const routine = 'umfpack_zi_triplet_to_col';
  if (!Ti || !Tj || !Ap || !Ai) return UMFPACK_ERROR_argument_missing;
  const status = tripletStatus(routine, n_row, n_col, nz, Ti, Tj);
  if (status !== UMFPACK_OK) return status;
  if (!Tz || !Az) Tz = Az = null;
  const checker = check(routine).integers('Ti', Ti, nz).integers('Tj', Tj, nz);
  checkValues(checker, 'Tx', Tx, Tz, nz, optional(Tx && Ax)).integers('Ap', Ap, n_col + 1, 'out').integers('Ai', Ai, nz, 'out');
  checkValues(checker, 'Ax', Ax, Az, nz, optional(Tx && Ax, 'out')).integers('Map', Map, nz, optional(Map, 'out')).finish();

  return unlessOutOfMemory(() => {
    const map = Map ?? new Int32Array(nz);
    compressTriplets(n_row, n_col, nz, Ti, Tj, Ap, Ai, map);
    if (!Tx || !Ax) return UMFPACK_OK;
    const from = valuesOf(Tx, Tz), to = valuesOf(Ax, Az);
    for (let p = 0; p < Ap[n_col]; p++) write(to, p, ZERO);
    for (let k = 0; k < nz; k++) write(to, map[k], add(read(to, map[k]), read(from, k)));
    return UMFPACK_OK;
  });
}
