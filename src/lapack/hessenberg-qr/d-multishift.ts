// Braman, Byers and Mathias, "The multishift QR algorithm. Part I: maintaining well-focused shifts and level 3 performance".
// A sweep moves a chain of small bulges, three rows apart, one window at a time.
import { crossover } from '../shared/blocking/tuning.js';
import { Chaser } from './d-bulge.js';
import { deflateEarly } from './d-early-deflation.js';
import { exceptionalShifts, type Iterate, type Shifts, startOfBlock } from './d-iterate.js';
import { Window } from './d-window.js';

/** The searches for each row that may pass without a deflation; and every how many are followed by exceptional shifts. */
const MAX_SEARCHES = 3, PATIENCE = 6;
/** If this share of a window deflates, another search pays more than a sweep. */
const RICH = 0.15;

/** The bulges of a sweep, for a core of this order; 0 if it is too small for a chain. */
export function bulgeCount(order: number): number {
  return order > Math.max(15, crossover('HSEQR')) ? Math.max(2, Math.min(40, Math.round(Math.sqrt(order) * 0.6))) : 0;
}

/** The order of the largest window. */
export function windowOrder(bulges: number): number {
  return bulges > 0 ? 6 * bulges + 2 : 0;
}

/** As {@link iterateWithTwoShifts}. The array has the room of a {@link Window} from `offset` on. */
export function iterateWithChains(H: Iterate, top: number, end: number, bulges: number, offset: number): number {
  const largest = windowOrder(bulges), window = new Window(H, offset, largest), limit = MAX_SEARCHES * (end - top + 100);
  for (let last = end - 1, stalled = 0; last > top;) {
    const first = startOfBlock(H, top, last), size = last + 1 - first, shifts: Shifts[] = [];
    const order = size <= largest ? size : stalled < PATIENCE - 1 ? 3 * bulges : largest;
    const deflated = size === 1 ? 1 : deflateEarly(H, window, first, last, order, shifts);
    last -= deflated;
    stalled = deflated > 0 ? 0 : stalled + 1;
    if (stalled > limit || (stalled > 0 && order === size)) return last + 1;
    if (deflated > RICH * order || last + 1 - first <= largest) continue;

    const isStuck = shifts.length === 0 || (stalled > 0 && stalled % PATIENCE === 0);
    const chain = isStuck ? Array.from({ length: bulges }, (_, b) => exceptionalShifts(H, last - 2 * b)) : shifts.slice(0, bulges);
    sweep(H, window, first, last, chain);
  }
  return 0;
}

/** At time t, bulge b moves to row t − 3b. */
function sweep(H: Iterate, window: Window, first: number, last: number, chain: readonly Shifts[]): void {
  const chaser = new Chaser(H, first, last), { U, ld } = window, lag = 3 * (chain.length - 1), advance = 3 * chain.length;
  for (let start = first; start < last + lag; start += advance) {
    const stop = Math.min(start + advance, last + lag), top = Math.max(first, start - lag), bottom = Math.min(last, stop + 1);
    chaser.top = top;
    chaser.end = bottom + 1;
    window.reset(bottom + 1 - top);
    for (let time = start; time < stop; time++) {
      for (let b = 0, k = time; b < chain.length && k >= first; b++, k -= 3) {
        const from = Math.max(top, start - 3 * b), to = Math.min(bottom, time + 2); // the rows of U that are not zero
        if (k < last) chaser.step(k, chain[b], U + from - top + (k - top) * ld, ld, to + 1 - from);
      }
    }
    window.apply(top, bottom, first, last);
  }
}
