// The symbolic step of one column.
import { choose, type int, type Ints, smaller } from '../../wasm/kernels/platform.js';
import { EMPTY, type Search, type Symbolic } from './state.js';
import { MAX_SUPERNODE } from './tuning.js';

/** Notes that a search reaches a supernode at a step. Returns whether it is the first time. */
/* @inline */ export function enter(repfnz: Ints, representative: int, step: int): boolean {
  const earlier = repfnz[representative];
  repfnz[representative] = choose(earlier === EMPTY, step, smaller(earlier, step));
  return earlier === EMPTY;
}

/** The body of `column_dfs`, from `count` candidates. `lsub` must have room for the column. Returns the new number of segments. */
export function searchColumn(s: Search, j: int, count: int, segments: int): int {
  const { stepOf, candidates, marker, segrep, repfnz, xprune, parent, xplore, xsup, supno, xlsub, lsub } = s;
  let end = xlsub[j], strangers = 0; // not 0 once the column has a row that column j − 1 lacks
  let node = EMPTY, list = candidates, p = 0, stop = count, nextCandidate = 0; // the root of the search is no supernode
  for (;;) {
    while (p < stop) {
      const row = list[p++], seenBy = marker[row];
      if (seenBy === j) continue;
      marker[row] = j;
      const step = stepOf[row];
      if (step === EMPTY) {
        lsub[end++] = row;
        strangers |= seenBy ^ (j - 1);
        continue;
      }
      const child = xsup[supno[step] + 1] - 1;
      if (!enter(repfnz, child, step)) continue;
      if (node === EMPTY) nextCandidate = p;
      else xplore[node] = p;
      parent[child] = node;
      node = child;
      list = lsub;
      p = xlsub[node];
      stop = xprune[node];
    }
    if (node === EMPTY) break;
    segrep[segments++] = node;
    node = parent[node];
    if (node === EMPTY) list = candidates;
    p = node === EMPTY ? nextCandidate : xplore[node];
    stop = node === EMPTY ? count : xprune[node];
  }
  placeColumn(s, j, end, strangers === 0);
  return segments;
}

/** Column j, whose rows end at `end`, joins the last supernode if it has the same rows but for the last pivot; or starts one. */
function placeColumn(s: Search, j: int, end: int, isSubset: boolean): void {
  const { xsup, supno, lsub, xlsub, xprune } = s;
  let supernode = j === 0 ? 0 : supno[j];
  const head = xsup[supernode];
  if (j > 0 && !(isSubset && end - xlsub[j] === xlsub[j] - xlsub[j - 1] - 1 && j - head < MAX_SUPERNODE && j !== s.barrier)) {
    supernode++;
    if (j - head > 2) { // a finished supernode needs only the rows of its first and last columns
      const shift = xlsub[j - 1] - xlsub[head + 1];
      for (let p = xlsub[j - 1]; p < end; p++) lsub[p - shift] = lsub[p];
      xlsub[j - 1] -= shift;
      xlsub[j] -= shift;
      xprune[j - 1] = xlsub[j];
      end -= shift;
    }
  }
  closeColumn(s, j, supernode, end);
}

function closeColumn(s: Search, j: int, supernode: int, end: int): void {
  s.supno[j] = supernode;
  s.supno[j + 1] = supernode;
  s.xsup[supernode + 1] = j + 1;
  s.xprune[j] = end;
  s.xlsub[j + 1] = end;
}

/** Gives a column that has no row left to pivot on a supernode of its own, with any free row. Its pivot will be zero. */
export function lendRow(s: Symbolic, j: int): void {
  const { xsup, supno, xlsub, stepOf } = s, supernode = xsup[supno[j]] === j ? supno[j] : supno[j] + 1;
  while (stepOf[s.firstFreeRow] !== EMPTY) s.firstFreeRow++;
  s.lsub[xlsub[j]] = stepOf[s.diagonalRow[j]] === EMPTY ? s.diagonalRow[j] : s.firstFreeRow;
  xsup[supernode] = j;
  closeColumn(s, j, supernode, xlsub[j] + 1);
}
