import { reportStatus } from './report/tables.js';

/**
 * Prints what a status means.
 *
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. From print level 1, the default, it prints errors and warnings; from 2,
 *   success too; from 4, credits; from 6, the licence.
 * @param status - (in) What a routine returned.
 * @category UMFPACK
 */
export function umfpack_zi_report_status(Control: Float64Array | null, status: number): void {
  reportStatus('umfpack_zi_report_status', Control, status);
}
