import { COMPLEX, WIDTH } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_Numeric_object, UMFPACK_OK } from './constants.js';
import { forEachInL, forEachInU } from './factor/derived/z-factors.js';
import { format } from './report/derived/z-entries.js';
import { listItems, listOrders, reportObject } from './report/listing.js';
import { areValidFactors } from './saved/validity.js';
import { isNumeric, type UmfpackNumeric } from './support/objects.js';

/**
 * Checks and prints the factors.
 *
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * @category UMFPACK
 */
export function umfpack_zi_report_numeric(Numeric: UmfpackNumeric | null, Control: Float64Array | null): number {
  const routine = 'umfpack_zi_report_numeric';
  const invalid = UMFPACK_ERROR_invalid_Numeric_object;
  if (!isNumeric(Numeric, COMPLEX)) return reportObject(routine, Control, 'Numeric', () => invalid, () => undefined);
  const { factors, pivots, counts } = Numeric;
  const title = `Numeric of a ${factors.rows}-by-${factors.columns} matrix with ${pivots.nonzeros} nonzero pivots`;
  return reportObject(routine, Control, title, () => (areValidFactors(factors, WIDTH) ? UMFPACK_OK : invalid), (list) => {
    listItems(list, 'scale factors R', factors.rows, (k) => factors.scale[k]);
    listOrders(list, factors);
    list(`L, ${counts.lower} nonzeros`, (line) => forEachInL(factors, (i, j, value) => line(() => `(${i}, ${j}) ${format(value)}`)));
    list(`U, ${counts.upper} nonzeros`, (line) => forEachInU(factors, (i, j, value) => line(() => `(${i}, ${j}) ${format(value)}`)));
  });
}
