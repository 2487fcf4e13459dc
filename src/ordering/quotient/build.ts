// The quotient graphs of a symmetric matrix and of AᵀA, before any elimination. What is dense is left out: it would be
// scanned at almost every step, and belongs at the end of the order anyway.
import { appendUnseen, type Graph, type Pattern } from '../pattern.js';
import { HELD, QuotientGraph } from './graph.js';

/**
 * The quotient graph of the vertices that have at most `dense` neighbours. Those with a nonzero in `held` are a halo:
 * they are not to be eliminated, so the edges among them do not matter.
 */
export function symmetricQuotient({ columns: n, colptr, rowind }: Graph, dense: number, held?: Uint8Array): QuotientGraph {
  const graph = new QuotientGraph(n, 0, colptr[n]), { pool, start, length, weight } = graph;
  for (let j = 0; j < n; j++) {
    const count = colptr[j + 1] - colptr[j];
    if (count <= dense) graph.addVariable(j, colptr[j], count, 0);
  }
  pool.set(rowind.subarray(0, colptr[n]));
  graph.free = colptr[n];
  const lacksDense = graph.remaining < n;
  for (let j = 0; j < n; j++) {
    if (weight[j] === 0) continue;
    const isHeld = held !== undefined && held[j] !== 0;
    if (lacksDense || isHeld) {
      let to = start[j];
      for (let p = to, end = p + length[j]; p < end; p++) {
        const i = pool[p];
        if (weight[i] !== 0 && !(isHeld && held[i] !== 0)) pool[to++] = i;
      }
      length[j] = to - start[j];
    }
    if (isHeld) graph.previous[j] = HELD;
    else graph.list(j, length[j]);
  }
  return graph;
}

/** The quotient graph of AᵀA, and what it leaves out. A row or column is also empty if all its entries lie in dense ones. */
export interface ColumnQuotient {
  readonly graph: QuotientGraph;
  /** An order of the columns, of which only the end is filled in: those that are left out. */
  readonly order: Int32Array;
  readonly denseRows: number;
  readonly denseColumns: number;
  readonly emptyRows: number;
  readonly emptyColumns: number;
}

/**
 * Sets aside the columns of more than `denseColumn` entries, then the rows that still have more than `denseRow`.
 * Row i becomes element n + i. A column's first degree is the sum of the other entries in its rows.
 */
export function columnQuotient({ rows, columns: n, colptr, rowind }: Pattern, denseRow: number, denseColumn: number): ColumnQuotient {
  const graph = new QuotientGraph(n, rows, 2 * colptr[n]), { pool, start, length, degree } = graph;
  const order = new Int32Array(n), seenIn = new Int32Array(rows).fill(-1);
  let free = 0, last = n, denseColumns = 0, denseRows = 0, emptyRows = 0;

  for (let j = n - 1; j >= 0; j--) if (colptr[j] === colptr[j + 1]) order[--last] = j;
  for (let j = n - 1; j >= 0; j--) {
    const end = appendUnseen(rowind, colptr[j], colptr[j + 1], seenIn, j, pool, free);
    if (end === free) continue;
    if (end - free > denseColumn) {
      order[--last] = j;
      denseColumns++;
      continue;
    }
    start[j] = free;
    length[j] = end - free;
    for (; free < end; free++) degree[pool[free] += n]++;
  }

  for (let element = n; element < n + rows; element++) {
    const size = degree[element];
    if (size === 0) emptyRows++;
    else if (size > denseRow) {
      degree[element] = 0;
      denseRows++;
    } else {
      start[element] = free += size; // its end, until it is filled
      length[element] = size;
      graph.largestElement = Math.max(graph.largestElement, size);
    }
  }
  graph.free = free;

  for (let j = n - 1; j >= 0; j--) if (length[j] > 0 && !enterColumn(graph, j)) order[--last] = j;
  return { graph, order, denseRows, denseColumns, emptyRows, emptyColumns: n - last - denseColumns };
}

/** Drops the dense rows from column j and enters it in the others. Returns whether there were others. */
function enterColumn(graph: QuotientGraph, j: number): boolean {
  const { pool, start, degree } = graph, first = start[j];
  let to = first, score = 0;
  for (let p = first, end = p + graph.length[j]; p < end; p++) {
    const element = pool[p];
    if (degree[element] === 0) continue;
    pool[to++] = element;
    pool[--start[element]] = j;
    score += degree[element] - 1;
  }
  graph.length[j] = 0;
  if (to === first) return false;
  graph.addVariable(j, first, to - first, to - first);
  graph.list(j, Math.min(score, graph.variables));
  return true;
}
