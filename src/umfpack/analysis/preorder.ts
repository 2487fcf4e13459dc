// The fill-reducing order of the columns of S, by the method that Control names.
import { approximateMinimumDegree } from '../../ordering/approximate-degree.js';
import { columnOrder } from '../../ordering/column-order.js';
import { choleskyCounts, columnStructure } from '../../ordering/counts.js';
import { dissect } from '../../ordering/dissection/dissect.js';
import { denseLimit, type Graph, gramPattern, type Pattern } from '../../ordering/pattern.js';
import { symmetricTree, treePostorder } from '../../ordering/trees.js';
import { UMFPACK_ORDERING_AMD, UMFPACK_ORDERING_BEST, UMFPACK_ORDERING_METIS } from '../constants.js';
import type { Settings } from '../support/control.js';
import { postponeForcedColumns, startBesideDenseRows } from './dense-rows.js';

/** The Cholesky factor that an order leads to. */
export interface Fill {
  /** Its entries below the diagonal. */
  readonly entries: number;
  /** The multiplications of an LU factorization with its pattern. */
  readonly updates: number;
  /** Its longest column, with the diagonal. */
  readonly longest: number;
}

export interface Preorder {
  readonly order: Int32Array;
  /** One of UMFPACK_ORDERING_*. */
  readonly method: number;
  /** For S + Sᵀ; in the symmetric strategies only. */
  readonly fill?: Fill;
  readonly denseCount: number;
  readonly compactions: number;
}

export const denseRowLimit = (s: Pattern, settings: Settings): number => denseLimit(16 * settings.denseRow, s.columns);
export const denseColumnLimit = (s: Pattern, settings: Settings): number => denseLimit(16 * settings.denseColumn, s.rows);

function fillOf(counts: Int32Array): Fill {
  let entries = 0, updates = 0, longest = 0;
  for (let j = 0; j < counts.length; j++) {
    entries += counts[j] - 1;
    updates += (counts[j] - 1) ** 2;
    longest = Math.max(longest, counts[j]);
  }
  return { entries, updates, longest };
}

/** Whether to try dissection after minimum degree. Short of BEST, that takes long columns and much fill. */
function wantsDissection(ordering: number, fill: Fill, entries: number): boolean {
  return ordering === UMFPACK_ORDERING_BEST || (fill.updates >= 500 * fill.entries && fill.entries >= 5 * entries);
}

/** An order of a graph that came from elsewhere, with its fill. */
export function assess(graph: Graph, order: Int32Array, method: number, postorder: boolean): Preorder & { fill: Fill } {
  const parent = symmetricTree(graph, order), post = treePostorder(parent), counts = choleskyCounts(graph, parent, post, order);
  const final = postorder ? treePostorder(parent, counts).map((k) => order[k]) : order;
  return { order: final, method, fill: fillOf(counts), denseCount: 0, compactions: 0 };
}

/** `graph` is that of S + Sᵀ. */
export function orderGraph(s: Pattern, graph: Graph, settings: Settings): Preorder {
  const { ordering } = settings, dissected = (): Preorder & { fill: Fill } => assess(graph, dissect(graph), UMFPACK_ORDERING_METIS, true);
  if (ordering === UMFPACK_ORDERING_METIS) return dissected();
  const dense = settings.amdDense < 0 ? graph.columns : denseLimit(settings.amdDense, graph.columns);
  const renumbered = startBesideDenseRows(s, graph, dense);
  const result = approximateMinimumDegree(renumbered?.graph ?? graph, { dense, aggressive: settings.aggressive !== 0 });
  const order = renumbered ? result.order.map((k) => renumbered.vertices[k]) : result.order;
  const fill = { entries: result.lnz, updates: result.multiplySubtractsLu, longest: result.dmax };
  const first = { order, method: UMFPACK_ORDERING_AMD, fill, denseCount: result.denseCount, compactions: result.compactions };
  if (ordering === UMFPACK_ORDERING_AMD || !wantsDissection(ordering, fill, graph.colptr[graph.columns] / 2)) return first;
  const second = dissected();
  return second.fill.entries < fill.entries ? second : first;
}

export function orderColumns(s: Pattern, settings: Settings): Preorder {
  const { ordering } = settings, denseRow = denseRowLimit(s, settings);
  const dissected = (): Preorder => (
    { order: dissect(gramPattern(s, denseRow)), method: UMFPACK_ORDERING_METIS, denseCount: 0, compactions: 0 });
  if (ordering === UMFPACK_ORDERING_METIS) return dissected();
  const options = { denseRow, denseColumn: denseColumnLimit(s, settings), aggressive: settings.aggressive !== 0 };
  const { order, compactions, denseRows } = columnOrder(s, options);
  if (denseRows > 0) postponeForcedColumns(s, order, denseRow, denseRows);
  const first = { order, method: UMFPACK_ORDERING_AMD, denseCount: 0, compactions };
  if (ordering === UMFPACK_ORDERING_AMD) return first;
  const fill = fillOf(columnStructure(s, order, false).counts);
  if (!wantsDissection(ordering, fill, s.colptr[s.columns])) return first;
  const second = dissected();
  return fillOf(columnStructure(s, second.order, false).counts).entries < fill.entries ? second : first;
}
