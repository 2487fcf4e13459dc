import { COMPLEX } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_Symbolic_object, UMFPACK_OK } from './constants.js';
import { listItems, listOrders, reportObject } from './report/listing.js';
import { isValidAnalysis } from './saved/validity.js';
import { isSymbolic, type UmfpackSymbolic } from './support/objects.js';

/**
 * Checks and prints an analysis.
 *
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 3, it checks and prints a summary; at 4, the first
 *   entries; from 5, all.
 * @returns The status.
 * - `UMFPACK_OK`: all is valid, or the print level is below 3.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * @category UMFPACK
 */
export function umfpack_zi_report_symbolic(Symbolic: UmfpackSymbolic | null, Control: Float64Array | null): number {
  const routine = 'umfpack_zi_report_symbolic';
  const invalid = UMFPACK_ERROR_invalid_Symbolic_object;
  if (!isSymbolic(Symbolic, COMPLEX)) return reportObject(routine, Control, 'Symbolic', () => invalid, () => undefined);
  const { analysis } = Symbolic, { rows, columns, entries, singletons, tree } = analysis;
  const title = `Symbolic of a ${rows}-by-${columns} matrix with ${entries} entries and ${singletons} singletons`;
  return reportObject(routine, Control, title, () => (isValidAnalysis(analysis) ? UMFPACK_OK : invalid), (list) => {
    listItems(list, 'fronts', tree.pivots.length - 1, (k) => (
      `${tree.pivots[k]} pivot columns, parent ${tree.parent[k]}, first row ${tree.firstRow[k]}, leftmost descendant ${tree.leftmost[k]}`));
    listItems(list, 'chains', tree.chainStart.length - 1, (k) => (
      `fronts ${tree.chainStart[k]} to ${tree.chainStart[k + 1] - 1}, at most ${tree.chainRows[k]}-by-${tree.chainColumns[k]}`));
    listOrders(list, analysis);
  });
}
