// The quotient graphs of a symmetric matrix and of AᵀA, before any elimination. What is dense is left out: it would be
// scanned at almost every step, and belongs at the end of the order anyway.
import { copy, filled, type int, type Ints, larger, type Reals, smaller, toReal } from '../../../wasm/kernels/platform.js';
import { HELD } from '../buckets.js';
import { QuotientGraph } from './graph.js';

/**
 * The quotient graph of the vertices that have at most `dense` neighbours. Those with a nonzero in `held` are a halo:
 * they are not to be eliminated, so the edges among them do not matter.
 */
export function symmetricQuotient(n: int, colptr: Ints, rowind: Ints, dense: int, held: Ints): QuotientGraph {
  const graph = new QuotientGraph(n, 0, colptr[n]), { pool, start, length, weight, candidates } = graph;
  for (let j = 0; j < n; j++) {
    const count = colptr[j + 1] - colptr[j];
    if (count <= dense) graph.addVariable(j, colptr[j], count, 0);
  }
  copy(colptr[n], rowind, pool);
  graph.free = colptr[n];
  graph.boundsByOldDegree = true;
  for (let j = 0; j < n; j++) {
    if (weight[j] === 0) continue;
    const isHeld = held[j] !== 0;
    if (isHeld || graph.remaining < n) {
      let to = start[j];
      for (let p = to, end = p + length[j]; p < end; p++) {
        const i = pool[p];
        if (weight[i] !== 0 && !(isHeld && held[i] !== 0)) pool[to++] = i;
      }
      length[j] = to - start[j];
    }
    if (isHeld) candidates.previous[j] = HELD;
    else candidates.add(j, length[j]);
  }
  return graph;
}

/**
 * The quotient graph of AᵀA without the columns of more than `denseColumn` entries, nor the rows that then have more than `denseRow`.
 * Row i becomes element n + i. A column's first degree is the sum of the other entries in its rows.
 *
 * Dense and empty columns go to the end of `order`. `figures` gets the numbers of dense rows, dense columns, empty rows and empty
 * columns, where a row or column is also empty if all its entries lie in dense ones.
 */
export function columnQuotient(
  rows: int, n: int, colptr: Ints, rowind: Ints, denseRow: int, denseColumn: int, order: Ints, figures: Reals,
): QuotientGraph {
  const graph = new QuotientGraph(n, rows, 2 * colptr[n]), { pool, start, length, degree } = graph, seenIn = filled(rows, -1);
  let free = 0, last = n, denseColumns = 0, denseRows = 0, emptyRows = 0;

  for (let j = n - 1; j >= 0; j--) if (colptr[j] === colptr[j + 1]) order[--last] = j;
  for (let j = n - 1; j >= 0; j--) {
    let to = free;
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const i = rowind[p];
      if (seenIn[i] !== j) pool[to++] = n + i;
      seenIn[i] = j;
    }
    if (to > free && to - free > denseColumn) {
      order[--last] = j;
      denseColumns++;
      continue;
    }
    start[j] = free;
    length[j] = to - free;
    for (; free < to; free++) degree[pool[free]] += 1;
  }

  for (let element = n; element < n + rows; element++) {
    const size = degree[element];
    if (size === 0) {
      emptyRows++;
    } else if (size > denseRow) {
      degree[element] = 0;
      denseRows++;
    } else {
      free += size;
      start[element] = free; // its end, until it is filled
      length[element] = size;
      graph.largestElement = larger(graph.largestElement, size);
    }
  }
  graph.free = free;

  for (let j = n - 1; j >= 0; j--) if (length[j] > 0 && !enterColumn(graph, j)) order[--last] = j;
  figures[0] = toReal(denseRows);
  figures[1] = toReal(denseColumns);
  figures[2] = toReal(emptyRows);
  figures[3] = toReal(n - last - denseColumns);
  return graph;
}

/** Drops the dense rows from column j and enters it in the others. Returns whether there were others. */
function enterColumn(graph: QuotientGraph, j: int): boolean {
  const { pool, start, degree } = graph, first = start[j];
  let to = first, score = 0;
  for (let p = first, end = p + graph.length[j]; p < end; p++) {
    const element = pool[p];
    if (degree[element] === 0) continue;
    pool[to++] = element;
    start[element] -= 1;
    pool[start[element]] = j;
    score += degree[element] - 1;
  }
  graph.length[j] = 0;
  if (to === first) return false;
  graph.addVariable(j, first, to - first, to - first);
  graph.candidates.add(j, smaller(score, graph.variables));
  return true;
}
