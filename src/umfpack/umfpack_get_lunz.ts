import type { Ref } from '../core/ref.js';
import { COMPLEX } from '../core/z-precision.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_Numeric_object, UMFPACK_OK } from './constants.js';
import { checkRefs } from './support/arguments.js';
import { isNumeric, type UmfpackNumeric } from './support/objects.js';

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
  if (!isNumeric(Numeric, COMPLEX)) return UMFPACK_ERROR_invalid_Numeric_object;
  checkRefs('umfpack_zi_get_lunz', { lnz, unz, n_row, n_col, nz_udiag });
  if (!lnz || !unz || !n_row || !n_col || !nz_udiag) return UMFPACK_ERROR_argument_missing;
  lnz.value = Numeric.counts.lower;
  unz.value = Numeric.counts.upper;
  n_row.value = Numeric.factors.rows;
  n_col.value = Numeric.factors.columns;
  nz_udiag.value = Numeric.pivots.nonzeros;
  return UMFPACK_OK;
}
