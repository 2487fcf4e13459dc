// The QR iteration with one bulge at a time, for small matrices. See Golub and Van Loan, "Matrix computations", section 7.5.
import { Chaser } from './d-bulge.js';
import { cornerShifts, standardize } from './d-corner.js';
import { exceptionalShifts, type Iterate, startOfBlock } from './d-iterate.js';

/** The sweeps for each row that may pass without a deflation; and every how many of them take exceptional shifts. */
const MAX_SWEEPS = 30, PATIENCE = 10;

/** Brings the rows `top` up to `end` to Schur form. Returns 0, or the row, counted from 1, below which it has done so. */
export function iterateWithTwoShifts(H: Iterate, top: number, end: number): number {
  const { iq, ldq, rowsQ } = H, limit = MAX_SWEEPS * Math.max(10, end - top);
  for (let last = end - 1, stalled = 0; last > top;) {
    const first = startOfBlock(H, top, last);
    if (first >= last - 1) {
      if (first < last) standardize(H, first);
      last = first - 1;
      stalled = 0;
      continue;
    }
    if (++stalled > limit) return last + 1;

    const shifts = stalled % PATIENCE !== 0 ? cornerShifts(H, last - 1)
      : exceptionalShifts(H, stalled % (2 * PATIENCE) === 0 ? last : first + 2);
    const chaser = new Chaser(H, first, last);
    for (let k = first; k < last; k++) chaser.step(k, shifts, iq + k * ldq, ldq, rowsQ);
  }
  return 0;
}
