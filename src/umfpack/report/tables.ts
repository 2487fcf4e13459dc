// The reports of a status, of Control and of Info.
import { check } from '../../core/d-precision.js';
import { UMFPACK_INFO, UMFPACK_OK } from '../constants.js';
import { controlEntries, readControl } from '../control.js';
import { UMFPACK_STATUS } from '../info.js';
import { umfpack_status_text } from './status-text.js';

/** What each position holds, from 0 on. */
const CONTROL_LABELS = [
  'print level', 'dense row factor', 'dense column factor', 'pivot tolerance', 'block size', 'strategy', 'first allocation',
  'refinement steps', 'uses Level-3 kernels', '', 'ordering', 'search for singletons', '2-by-2 tolerance', 'fix Q', 'dense factor of AMD',
  'diagonal pivot tolerance', 'scaling', 'first allocation of fronts', 'drop tolerance', 'aggressive absorption',
];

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

function printTable(name: string, labels: string[], values: ArrayLike<number>, shows: (value: number) => boolean): void {
  const line = (label: string, at: number): string => `  ${`${name}[${at}]`.padEnd(12)} ${label}: ${values[at]}`;
  const lines = labels.flatMap((label, at) => (label && shows(values[at]) ? [line(label, at)] : []));
  console.log([`UMFPACK ${name}:`, ...lines].join('\n'));
}

export function reportStatus(routine: string, Control: Float64Array | null, status: number): void {
  const level = readControl(routine, Control).printLevel;
  check(routine).integer('status', status).finish();
  if (level < (status === UMFPACK_OK ? 2 : 1)) return;
  if (level >= 4) console.log('lapack-ts: an independent implementation of the interface of UMFPACK 5.7, which is by Timothy A. Davis.');
  if (level >= 6) console.log('lapack-ts is under the BSD 3-Clause licence.');
  console.log(`UMFPACK: ${status === UMFPACK_OK ? 'OK' : `${status > 0 ? 'WARNING' : 'ERROR'}: ${umfpack_status_text(status)}`}`);
}

export function reportControl(routine: string, Control: Float64Array | null): void {
  const settings = readControl(routine, Control);
  if (settings.printLevel >= 2) printTable('Control', CONTROL_LABELS, controlEntries(settings), () => true);
}

export function reportInfo(routine: string, Control: Float64Array | null, Info: Float64Array | null): void {
  if (!Info) return;
  check(routine).reals('Info', Info, UMFPACK_INFO).finish();
  if (readControl(routine, Control).printLevel >= 2) printTable('Info', INFO_LABELS, Info, (value) => value !== -1);
  reportStatus(routine, Control, Info[UMFPACK_STATUS]);
}
