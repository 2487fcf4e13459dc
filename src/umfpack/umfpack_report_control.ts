import { printTable } from './report/tables.js';
import { controlEntries, readControl } from './support/control.js';

/** What each position holds, from 0 on. */
const CONTROL_LABELS = [
  'print level', 'dense row factor', 'dense column factor', 'pivot tolerance', 'block size', 'strategy', 'first allocation',
  'refinement steps', 'uses Level-3 kernels', '', 'ordering', 'search for singletons', '2-by-2 tolerance', 'fix Q', 'dense factor of AMD',
  'diagonal pivot tolerance', 'scaling', 'first allocation of fronts', 'drop tolerance', 'aggressive absorption',
];


/**
 * Prints the settings in effect.
 *
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. They are printed from print level 2.
 * @category UMFPACK
 */
export function umfpack_zi_report_control(Control: Float64Array | null): void {
  const settings = readControl('umfpack_zi_report_control', Control);
  if (settings.printLevel >= 2) printTable('Control', CONTROL_LABELS, controlEntries(settings), () => true);
}
