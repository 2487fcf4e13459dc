// The symbolic step of a panel: which finished supernodes update it, and where they make entries. One depth-first
// search serves all its columns. Masks then tell the columns apart, 32 at a time.
import { choose, type int, type Ints, oneIf } from '../../wasm/kernels/platform.js';
import { enter } from './column-search.js';
import { EMPTY, type Symbolic } from './state.js';

/** Gives a slot and a mask to every row that the panel touches, and lists the supernodes that update it. */
export function searchPanel(s: Symbolic): void {
  const { colbeg, colend, rowind, first, end, relaxedEnd, maskOfRow, stepOf, slotOf, rowInSlot, xsup, supno, repfnz } = s;
  s.slots = 1;
  s.updates = 0;
  for (let j = first, bits = 0; j < end; j++) {
    if (relaxedEnd[j] > 0) bits = ((1 << (relaxedEnd[j] - j)) - 1) << (j - first);
    for (let p = colbeg[j], stop = colend[j]; p < stop; p++) {
      const row = rowind[p], step = stepOf[row];
      maskOfRow[row] |= bits;
      if (step !== EMPTY) {
        const node = xsup[supno[step] + 1] - 1;
        if (enter(repfnz, node, step)) reachFrom(s, node);
      } else {
        s.slots = giveSlot(slotOf, rowInSlot, row, s.slots);
      }
    }
  }
  s.lowerEnd = s.slots;
  spreadMasks(s);
}

/** Gives a row the next slot, unless it has one. Returns the new number of slots. */
/* @inline */ function giveSlot(slotOf: Ints, rowInSlot: Ints, row: int, slots: int): int {
  const held = slotOf[row];
  rowInSlot[slots] = row;
  slotOf[row] = choose(held === 0, slots, held);
  return slots + oneIf(held === 0);
}

/** Follows the pruned graph of L from a representative. Lists each new supernode after all those that it updates. */
function reachFrom(s: Symbolic, node: int): void {
  const { xsup, supno, lsub, xlsub, stepOf, xprune, repfnz, parent, xplore, slotOf, rowInSlot, updateLast } = s;
  let { slots, updates } = s, p = xlsub[node], stop = xprune[node];
  parent[node] = EMPTY;
  for (;;) {
    while (p < stop) {
      const row = lsub[p++], next = stepOf[row];
      if (next === EMPTY) {
        slots = giveSlot(slotOf, rowInSlot, row, slots);
        continue;
      }
      const child = xsup[supno[next] + 1] - 1;
      if (!enter(repfnz, child, next)) continue;
      xplore[node] = p;
      parent[child] = node;
      node = child;
      p = xlsub[node];
      stop = xprune[node];
    }
    updateLast[updates++] = node;
    node = parent[node];
    if (node === EMPTY) break;
    p = xplore[node];
    stop = xprune[node];
  }
  s.slots = slots;
  s.updates = updates;
}

/** Plays the updates through on the masks: a column with an entry in one step gets entries in all rows of that step's L. */
function spreadMasks(s: Symbolic): void {
  const { xsup, supno, lsub, xlsub, xprune, repfnz, slotOf, slotOfStep, rowInSlot, maskOfRow, maskOfSlot } = s;
  let { slots } = s;
  for (let u = s.updates - 1; u >= 0; u--) {
    const last = s.updateLast[u], head = xsup[supno[last]], pivots = xlsub[head] - head;
    let mask = 0;
    for (let step = repfnz[last]; step <= last; step++, slots++) {
      const row = lsub[pivots + step];
      mask |= maskOfRow[row];
      maskOfSlot[slots] = mask;
      rowInSlot[slots] = row;
      slotOf[row] = slots;
      slotOfStep[step] = slots;
    }
    for (let p = xlsub[last], stop = xprune[last]; p < stop; p++) maskOfRow[lsub[p]] |= mask;
    s.updateFirst[u] = repfnz[last];
    s.updateMask[u] = mask;
    repfnz[last] = EMPTY;
  }
  s.slots = slots;
  for (let slot = 1; slot < s.lowerEnd; slot++) maskOfSlot[slot] = maskOfRow[rowInSlot[slot]];
}

/** Lists the rows from which the search of column j starts, and returns their number. */
export function listCandidates(s: Symbolic, j: int): int {
  const { candidates, rowInSlot, maskOfSlot, slotOfStep, lowerEnd, first } = s, bit = j - first;
  // If the column has the last pivot's row, the search gets all free rows of the last column from there.
  const follows = bit > 0 ? (maskOfSlot[slotOfStep[j - 1]] >> bit) & 1 : 0, own = 1 << bit, both = own | (follows << (bit - follows));
  let count = 0;
  for (let step = j - follows * bit; step < j; step++) {
    candidates[count] = rowInSlot[slotOfStep[step]];
    count += oneIf((maskOfSlot[slotOfStep[step]] & both) === both);
  }
  for (let slot = 1; slot < lowerEnd; slot++) {
    candidates[count] = rowInSlot[slot];
    count += oneIf((maskOfSlot[slot] & both) === own);
  }
  return count;
}

/** Lists the segments of column j that lie outside the panel, and returns their number. */
export function listSegments(s: Symbolic, j: int): int {
  const { maskOfSlot, slotOfStep, segrep, repfnz, updateMask, updates } = s, bit = j - s.first;
  let segments = 0;
  for (let u = 0; u < updates; u++) {
    if (((updateMask[u] >> bit) & 1) === 0) continue;
    let step = s.updateFirst[u];
    for (let slot = slotOfStep[step]; ((maskOfSlot[slot] >> bit) & 1) === 0; slot++) step++;
    segrep[segments++] = s.updateLast[u];
    repfnz[s.updateLast[u]] = step;
  }
  return segments;
}

/** Takes the slots and masks back. */
export function releasePanel(s: Symbolic): void {
  const { slots, rowInSlot, slotOf, maskOfRow } = s;
  for (let slot = 1; slot < slots; slot++) {
    const row = rowInSlot[slot];
    slotOf[row] = 0;
    maskOfRow[row] = 0;
  }
}
