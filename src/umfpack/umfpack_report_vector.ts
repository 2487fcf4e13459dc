import { UMFPACK_ERROR_argument_missing } from './constants.js';
import { format, valuesStatus } from './report/derived/z-entries.js';
import { listItems, reportObject } from './report/listing.js';
import { dimensionStatus } from './support/arguments.js';
import { read, valuesOf } from './support/z-values.js';

/**
 * Checks and prints a dense vector.
 *
 * @param n - (in) Its length; n ≥ 1.
 * @param Xx - (in) Extent `n`. The values.
 * @param Xz - (in, optional) Extent `n`, real. The imaginary parts, if `Xx` has only the real parts. `null`: `Xx` has both,
 *   interleaved.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_argument_missing`: `Xx` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * @category UMFPACK
 */
export function umfpack_zi_report_vector(
  n: number, Xx: Float64Array | null, Xz: Float64Array | null, Control: Float64Array | null,
): number {
  const routine = 'umfpack_zi_report_vector';
  const verify = (): number => (
    !Xx ? UMFPACK_ERROR_argument_missing : dimensionStatus(routine, 'n', n) || valuesStatus(routine, 'Xx', Xx, Xz, n));
  return reportObject(routine, Control, `vector of length ${n}`, verify, (list) => {
    if (Xx) listItems(list, 'entries', n, (k) => format(read(valuesOf(Xx, Xz), k)));
  });
}
