// The supernode-panel factorization of Demmel, Eisenstat, Gilbert, Li and Liu, "A supernodal approach to sparse partial
// pivoting". It takes a few columns at a time, the panel, and applies every finished supernode to all of them at once.
import { type int, toInt, toReal } from '../../wasm/kernels/platform.js';
import { lendRow, searchColumn } from './column-search.js';
import { eliminate, prune, storeLower, storeUpper } from './column.js';
import { Dropper } from './dropping.js';
import { relaxSupernodes, startPanel } from './panel-plan.js';
import { listCandidates, listSegments, releasePanel, searchPanel } from './panel-search.js';
import { DONE, EMPTY, IS_INCOMPLETE, LOWER, NEED, PANEL, PANELS_OF_WIDTH, ROOM, ROWS, type Symbolic, UPPER } from './state.js';
import { MAX_SUPERNODE } from './tuning.js';
import type { Values } from './values.js';

/** Goes on to the last column, and returns true; or stops before a panel for which there is no room. */
export function factorPanels(s: Symbolic, values: Values): boolean {
  const { n, ledger } = s;
  const dropper = ledger[IS_INCOMPLETE] !== 0 ? new Dropper(s, values) : null;
  if (s.relaxedEnd[0] === 0) begin(s);
  for (let first = toInt(ledger[DONE]); first < n; first = s.end) {
    startPanel(s, first);
    searchPanel(s);
    const fits = hasRoom(s);
    if (fits) factorPanel(s, values, dropper);
    releasePanel(s);
    if (!fits) return false;
    ledger[DONE] = toReal(s.end);
    ledger[PANELS_OF_WIDTH + s.end - first] += 1;
  }
  finish(s);
  return true;
}

function begin(s: Symbolic): void {
  const { m, n, stepOf, marker, repfnz } = s;
  for (let i = 0; i < m; i++) {
    stepOf[i] = EMPTY;
    marker[i] = EMPTY;
  }
  for (let j = 0; j < n; j++) repfnz[j] = EMPTY;
  relaxSupernodes(s);
}

/** Notes the most that the panel can need of each array. */
function hasRoom(s: Symbolic): boolean {
  const { ledger, first, slots, lowerEnd } = s, width = toReal(s.end - first);
  ledger[NEED + LOWER] = toReal(s.xlusup[first]) + width * toReal(lowerEnd + MAX_SUPERNODE);
  ledger[NEED + UPPER] = toReal(s.xusub[first]) + width * (toReal(slots - lowerEnd) + width);
  ledger[NEED + ROWS] = toReal(s.xlsub[first]) + width * toReal(lowerEnd);
  ledger[NEED + PANEL] = toReal(slots) * toReal(s.stride);
  for (let array = LOWER; array <= PANEL; array++) if (ledger[NEED + array] > ledger[ROOM + array]) return false;
  return true;
}

/** With a dropper, supernodes end with the panel, and nothing is pruned: a column no longer has all rows of those that update it. */
function factorPanel(s: Symbolic, values: Values, dropper: Dropper | null): void {
  const { first, end, stride, colbeg, colend, rowind, slotOf, xlsub } = s;
  if (dropper) s.barrier = first;
  values.clearPanel(s.slots * stride);
  for (let j = first; j < end; j++) {
    for (let p = colbeg[j], stop = colend[j]; p < stop; p++) values.addToPanel(slotOf[rowind[p]] * stride + j - first, p);
  }
  for (let u = s.updates - 1; u >= 0; u--) update(s, values, s.updateFirst[u], s.updateLast[u], 0);

  for (let j = first; j < end; j++) {
    const segments = searchColumn(s, j, listCandidates(s, j), listSegments(s, j));
    if (xlsub[j + 1] === xlsub[j]) lendRow(s, j);
    storeUpper(s, values, j, segments);
    if (dropper) dropper.thinUpper(j);
    const pivot = storeLower(s, values, j);
    if (dropper) dropper.mendPivot(j, s.xlusup[j] + pivot);
    const pivotRow = eliminate(s, values, j, pivot);
    if (!dropper) prune(s, values, pivotRow, segments);
    if (j + 1 < end) update(s, values, j, j, j + 1 - first);
  }
  if (dropper) dropper.thinSupernodes();
}

/** Applies the steps from `first` to `last`, of one supernode, to the panel. A single step may start at a `column` past 0. */
function update(s: Symbolic, values: Values, first: int, last: int, column: int): void {
  const { xlsub } = s, head = s.xsup[s.supno[last]], ld = xlsub[head + 1] - xlsub[head], skipped = first - head;
  const height = ld - skipped, rows = xlsub[head] + skipped, l = s.xlusup[first] + skipped;
  if (first < last) values.updateByBlock(s, last - first + 1, height, rows, l, ld);
  else if (height > 1) values.updateByColumn(s, height, rows, l, column);
}

/** Puts the rows that were never pivots last, and leaves one list of rows for each supernode, numbered as in Pr·A. */
function finish(s: Symbolic): void {
  const { m, n, stepOf, xsup, supno, xlsub, lsub } = s;
  for (let i = 0, next = n; next < m; i++) if (stepOf[i] === EMPTY) stepOf[i] = next++;
  for (let head = 0, start = 0, next = 0; head < n;) {
    const end = xsup[supno[head] + 1];
    for (let p = start, stop = xlsub[head + 1]; p < stop; p++) lsub[next++] = stepOf[lsub[p]];
    start = xlsub[end];
    while (head < end) xlsub[++head] = next;
  }
}
