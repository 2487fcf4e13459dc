// The reports of a status, and of a table such as Control.
import { check } from '../../core/d-precision.js';
import { UMFPACK_OK } from '../constants.js';
import { readControl } from '../support/control.js';
import { umfpack_status_text } from '../umfpack_status_text.js';

export function printTable(name: string, labels: string[], values: ArrayLike<number>, shows: (value: number) => boolean): void {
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
