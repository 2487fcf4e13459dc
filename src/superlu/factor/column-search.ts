// The symbolic step of one column.
import { EMPTY } from '../constants.js';
import type { GlobalLU_t } from '../structs.js';
import type { Symbolic } from './symbolic.js';
import { MAX_SUPERNODE } from './tuning.js';

/**
 * The body of `column_dfs`, which documents the arguments. The marks of the rows start at `marker[marks]`, and `lsub`
 * must have room for the column. Returns the new number of segments.
 */
export function searchColumn(
  marks: number, j: number, stepOf: Int32Array, segments: number, candidates: Int32Array, segrep: Int32Array, repfnz: Int32Array,
  xprune: Int32Array, marker: Int32Array, parent: Int32Array, xplore: Int32Array, glu: GlobalLU_t,
): number {
  const { xsup, supno, lsub, xlsub } = glu;
  let end = xlsub[j], strangers = 0; // not 0 once the column has a row that column j − 1 lacks
  let node = EMPTY, p = 0, stop = 0;
  for (let k = 0; ;) {
    let row: number;
    if (p < stop) {
      row = lsub[p++];
    } else if (node !== EMPTY) {
      segrep[segments++] = node;
      node = parent[node];
      if (node !== EMPTY) {
        p = xplore[node];
        stop = xprune[node];
      }
      continue;
    } else {
      row = candidates[k];
      if (row === EMPTY) break;
      candidates[k++] = EMPTY;
    }

    const seenBy = marker[marks + row];
    if (seenBy === j) continue;
    marker[marks + row] = j;
    const step = stepOf[row];
    if (step === EMPTY) {
      lsub[end++] = row;
      strangers |= seenBy ^ (j - 1);
      continue;
    }
    const child = xsup[supno[step] + 1] - 1, entry = repfnz[child];
    if (entry === EMPTY || step < entry) repfnz[child] = step;
    if (entry !== EMPTY) continue;
    if (node !== EMPTY) xplore[node] = p;
    parent[child] = node;
    node = child;
    p = xlsub[node];
    stop = xprune[node];
  }
  placeColumn(j, end, strangers === 0, xprune, glu);
  return segments;
}

/** Column j, whose rows end at `end`, joins the last supernode if it has the same rows but for the last pivot; or starts one. */
function placeColumn(j: number, end: number, isSubset: boolean, xprune: Int32Array, { xsup, supno, lsub, xlsub }: GlobalLU_t): void {
  let supernode = j === 0 ? 0 : supno[j];
  const head = xsup[supernode];
  if (j > 0 && !(isSubset && end - xlsub[j] === xlsub[j] - xlsub[j - 1] - 1 && j - head < MAX_SUPERNODE)) {
    supernode++;
    if (j - head > 2) { // a finished supernode needs only the rows of its first and last columns
      const shift = xlsub[j - 1] - xlsub[head + 1];
      for (let p = xlsub[j - 1]; p < end; p++) lsub[p - shift] = lsub[p];
      xlsub[j - 1] -= shift;
      xprune[j - 1] = xlsub[j] -= shift;
      end -= shift;
    }
  }
  supno[j] = supno[j + 1] = supernode;
  xsup[supernode + 1] = j + 1;
  xprune[j] = xlsub[j + 1] = end;
}

/** Gives a column that has no row left to pivot on a supernode of its own, with any free row. Its pivot will be zero. */
export function lendRow(s: Symbolic, j: number): void {
  const { xsup, supno, lsub, xlsub } = s.glu, { stepOf } = s;
  if (xsup[supno[j]] !== j) {
    supno[j + 1] = ++supno[j];
    xsup[supno[j]] = j;
    xsup[supno[j] + 1] = j + 1;
  }
  while (stepOf[s.firstFreeRow] !== EMPTY) s.firstFreeRow++;
  lsub[xlsub[j]] = stepOf[s.diagonalRow[j]] === EMPTY ? s.diagonalRow[j] : s.firstFreeRow;
  s.xprune[j] = ++xlsub[j + 1];
}
