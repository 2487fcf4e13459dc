import { check } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_permutation, UMFPACK_OK } from './constants.js';
import { listItems, reportObject } from './report/listing.js';
import { dimensionStatus, isPermutation } from './support/arguments.js';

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
  const routine = 'umfpack_zi_report_perm';
  const verify = (): number => {
    const status = dimensionStatus(routine, 'np', np);
    if (status !== UMFPACK_OK || !Perm) return status;
    check(routine).integers('Perm', Perm, np).finish();
    return isPermutation(np, Perm) ? UMFPACK_OK : UMFPACK_ERROR_invalid_permutation;
  };
  return reportObject(routine, Control, `permutation of length ${np}`, verify,
    (list) => listItems(list, 'entries', np, (k) => Perm?.[k] ?? k));
}
