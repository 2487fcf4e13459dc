import { check } from '../core/z-precision.js';
import { UMFPACK_INFO } from './constants.js';
import { UMFPACK_STATUS } from './info.js';
import { printTable, reportStatus } from './report/tables.js';
import { readControl } from './support/control.js';

/** What each position holds, from 0 on. */
const INFO_LABELS = [
  'status', 'rows', 'entries', 'bytes in a Unit', 'bytes in an int', 'bytes in a long', 'bytes in a pointer', 'bytes in a value',
  'dense rows', 'empty rows', 'dense columns', 'empty columns', 'compactions in the analysis', 'peak Units of the analysis',
  'Units of Symbolic', 'seconds of the analysis', 'columns', 'wall-clock seconds of the analysis', 'strategy used', 'ordering used',
  'Units of Numeric, estimated', 'peak Units, estimated', 'flops, at most', 'nonzeros in L, at most', 'nonzeros in U, at most',
  'first variable Units, estimated', 'peak variable Units, estimated', 'final variable Units, estimated', 'entries in a front, estimated',
  'rows in a front, estimated', 'columns in a front, estimated', 'Q is fixed', 'the diagonal is preferred', 'symmetry of the pattern',
  "entries of S + S' off the diagonal", 'nonzeros on the diagonal of S', 'entries in L + U with diagonal pivots',
  'flops with diagonal pivots', 'dense lines in AMD', 'longest column of L with diagonal pivots', 'Units of Numeric', 'peak Units',
  'flops', 'nonzeros in L', 'nonzeros in U', 'first variable Units', 'peak variable Units', 'final variable Units',
  'most entries in a front', 'most rows in a front', 'most columns in a front', 'weak diagonal entries',
  'weak diagonal entries after 2-by-2', 'symmetry after 2-by-2', "entries of S + S' after 2-by-2", 'diagonal nonzeros after 2-by-2',
  'column singletons', 'row singletons', 'order of S', 'S keeps the diagonal', 'compactions in the factorization', 'reallocations',
  'reallocations that copied', 'indices stored', 'values stored', 'seconds of the factorization', 'nonzero pivots',
  'rough reciprocal condition number', 'scaling used', 'least scale factor', 'greatest scale factor', 'least pivot', 'greatest pivot',
  'first allocation used', 'forced updates', 'wall-clock seconds of the factorization', 'pivots off the diagonal',
  'nonzeros in L before dropping', 'nonzeros in U before dropping', 'nonzeros dropped', 'refinement steps kept', 'refinement steps tried',
  'backward error omega1', 'backward error omega2', 'flops of the solve', 'seconds of the solve', 'wall-clock seconds of the solve',
];

/**
 * Prints the statistics that have been computed.
 *
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. At print level 1, it prints only a status other than success; from 2,
 *   everything.
 * @param Info - (in, optional) Extent `UMFPACK_INFO`. The statistics.
 * @category UMFPACK
 */
export function umfpack_zi_report_info(Control: Float64Array | null, Info: Float64Array | null): void {
  const routine = 'umfpack_zi_report_info';
  if (!Info) return;
  check(routine).reals('Info', Info, UMFPACK_INFO).finish();
  if (readControl(routine, Control).printLevel >= 2) printTable('Info', INFO_LABELS, Info, (value) => value !== -1);
  reportStatus(routine, Control, Info[UMFPACK_STATUS]);
}
