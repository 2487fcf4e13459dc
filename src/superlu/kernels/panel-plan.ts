// Which columns go together: relaxed supernodes and panels. The tree only guides these choices, so that a tree that
// does not fit the matrix costs time, but gives the right factors.
import { type int, larger, smaller, toInt } from '../../wasm/kernels/platform.js';
import { PANEL_SIZE, RELAX, type Symbolic } from './state.js';
import { MIDDLING_COLUMN, NARROW_PANEL, TALL_COLUMN, WIDE_PANEL } from './tuning.js';

/** Finds the largest small subtrees whose columns follow each other. Their columns will share one pattern. */
export function relaxSupernodes(s: Symbolic): void {
  const { n, etree, relaxedEnd, ledger } = s, most = smaller(smaller(toInt(ledger[RELAX]), toInt(ledger[PANEL_SIZE])), NARROW_PANEL);
  const descendants = s.parent, span = s.xplore; // both are zero, and free until the first search
  for (let j = 0; j < n; j++) {
    const parent = etree[j];
    descendants[parent] += descendants[j] + 1;
    span[parent] = larger(span[parent], span[j] + parent - j);
  }
  for (let end = n; end > 0;) {
    const below = descendants[end - 1], first = below < most && span[end - 1] === below ? end - 1 - below : end - 1;
    for (let j = first + 1; j < end; j++) relaxedEnd[j] = -end;
    relaxedEnd[first] = end;
    end = first;
  }
}

/** The elements in a row of a panel of `width` columns: whole tiles in every precision. */
export function strideOf(width: int): int {
  return (width + 7) & -8;
}

/** Starts a panel. It is wide only along a chain of the tree that has tall columns, where they share most of their updates. */
export function startPanel(s: Symbolic, first: int): void {
  const { n, etree, relaxedEnd, xlsub } = s, most = smaller(toInt(s.ledger[PANEL_SIZE]), WIDE_PANEL);
  let end = first;
  while (end < n && relaxedEnd[end] <= first + smaller(most, NARROW_PANEL)) end = relaxedEnd[end];
  const height = first > 0 ? xlsub[first] - xlsub[first - 1] : 0;
  const width = smaller(most, height >= TALL_COLUMN ? WIDE_PANEL : height >= MIDDLING_COLUMN ? WIDE_PANEL >> 1 : 0);
  while (end < n && end < first + width && etree[end - 1] === end && relaxedEnd[end] === end + 1) end++;
  s.first = first;
  s.end = end;
  s.stride = strideOf(end - first);
}
