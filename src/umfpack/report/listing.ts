// What the routines that check and print an object have in common.
import { UMFPACK_OK } from '../constants.js';
import { readControl } from '../support/control.js';
import { umfpack_status_text } from '../umfpack_status_text.js';

/** The print levels from which an object is checked, its first entries are shown, and all are. */
const CHECKS = 3, SHOWS_SOME = 4, SHOWS_ALL = 5;
const SOME = 10;

/** Prints a list under a heading. `forEach` calls its argument with a maker of each line. */
export type Lister = (heading: string, forEach: (line: (text: () => string) => void) => void) => void;

/** Prints `title` with the status that `verify` finds, then, if that is success, the lists of `show`; all as the print level says. */
export function reportObject(
  routine: string, Control: Float64Array | null, title: string, verify: () => number, show: (list: Lister) => void,
): number {
  const level = readControl(routine, Control).printLevel;
  if (level < CHECKS) return UMFPACK_OK;
  const status = verify();
  console.log(`${title}: ${status === UMFPACK_OK ? 'OK' : `ERROR: ${umfpack_status_text(status)}`}`);
  if (status !== UMFPACK_OK || level < SHOWS_SOME) return status;
  show((heading, forEach) => {
    let count = 0;
    console.log(`  ${heading}`);
    forEach((text) => { if (count++ < SOME || level >= SHOWS_ALL) console.log(`    ${text()}`); });
    if (count > SOME && level < SHOWS_ALL) console.log(`    and ${count - SOME} more`);
  });
  return status;
}

/** Lists the items 0 to `count` - 1. */
export function listItems(list: Lister, heading: string, count: number, item: (k: number) => string | number): void {
  list(heading, (line) => { for (let k = 0; k < count; k++) line(() => `${k}: ${item(k)}`); });
}

export function listOrders(list: Lister, { rowOrder, columnOrder }: { rowOrder: Int32Array; columnOrder: Int32Array }): void {
  listItems(list, 'row order P', rowOrder.length, (k) => rowOrder[k]);
  listItems(list, 'column order Q', columnOrder.length, (k) => columnOrder[k]);
}
