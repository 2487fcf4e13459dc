// Which columns go together: relaxed supernodes and panels. The tree only guides these choices, so that a tree that
// does not fit the matrix costs time, but gives the right factors.
import type { Symbolic } from './symbolic.js';
import { NARROW_PANEL, RELAXED_COLUMNS, TALL_COLUMN, WIDE_PANEL } from './tuning.js';

/** The column elimination tree, and the most columns in a relaxed supernode and in a panel. */
export interface Plan {
  readonly etree: Int32Array;
  readonly relax: number;
  readonly panelSize: number;
}

export const defaultPlan = (etree: Int32Array): Plan => ({ etree, relax: RELAXED_COLUMNS, panelSize: WIDE_PANEL });

/** Finds the largest small subtrees whose columns follow each other. Their columns will share one pattern. */
export function relaxSupernodes(s: Symbolic, { etree, relax, panelSize }: Plan): void {
  const most = Math.min(relax, panelSize, NARROW_PANEL);
  const { n } = s.a, { relaxedEnd, parent: descendants, xplore: span } = s; // both are zero, and free until the first search
  for (let j = 0; j < n; j++) {
    const parent = etree[j];
    if (parent === n) continue;
    descendants[parent] += descendants[j] + 1;
    span[parent] = Math.max(span[parent], span[j] + parent - j);
  }
  for (let end = n; end > 0;) {
    const below = descendants[end - 1], first = below < most && span[end - 1] === below ? end - 1 - below : end - 1;
    for (let j = first + 1; j < end; j++) relaxedEnd[j] = -end;
    relaxedEnd[first] = end;
    end = first;
  }
}

/** Starts the next panel. It is wide only along a chain of the tree that has tall columns, where they share most of their updates. */
export function nextPanel(s: Symbolic, { etree, panelSize }: Plan): void {
  const { n } = s.a, { relaxedEnd } = s, { xlsub } = s.glu, first = s.end;
  let end = first;
  while (end < n && relaxedEnd[end] <= first + Math.min(panelSize, NARROW_PANEL)) end = relaxedEnd[end];
  if (first > 0 && xlsub[first] - xlsub[first - 1] >= TALL_COLUMN) {
    while (end < n && end < first + Math.min(panelSize, WIDE_PANEL) && etree[end - 1] === end && relaxedEnd[end] === end + 1) end++;
  }
  s.first = first;
  s.end = end;
}
