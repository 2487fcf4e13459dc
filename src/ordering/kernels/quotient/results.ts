// What a quotient graph tells once its elimination is complete.
import { allocate, type int, type Ints, larger, type Reals, toReal } from '../../../wasm/kernels/platform.js';
import { NONE } from '../buckets.js';
import { sortByWeight, writePostorder } from '../postorder.js';
import type { QuotientGraph } from './graph.js';

/** Fills the start of `order` with the columns as they were eliminated. */
export function writePivotOrder(graph: QuotientGraph, order: Ints): void {
  const { pivots, weight } = graph;
  for (let k = 0, end = 0; k < graph.pivotCount; k++) {
    end += weight[pivots[k]];
    graph.writeColumns(pivots[k], order, end - 1, -1);
  }
}

/**
 * Fills the start of `order` with the eliminated columns of a symmetric graph, by a postorder of the assembly tree, and returns
 * their number. The largest front is the last among its siblings, so that a multifrontal method can extend it in place.
 */
export function writeAssemblyOrder(graph: QuotientGraph, order: Ints): int {
  const { pivots, pivotCount, weight, degree, absorber } = graph;
  const step = graph.table, parent = graph.hashes, frontSize = graph.chain, post = allocate(pivotCount); // the hash table is idle by now
  for (let k = 0; k < pivotCount; k++) step[pivots[k]] = k;
  for (let k = 0; k < pivotCount; k++) {
    const pivot = pivots[k];
    parent[k] = absorber[pivot] === NONE ? NONE : step[absorber[pivot]];
    frontSize[k] = weight[pivot] + degree[pivot];
  }
  writePostorder(pivotCount, parent, sortByWeight(pivotCount, frontSize), post);
  let count = 0;
  for (let k = 0; k < pivotCount; k++) {
    const pivot = pivots[post[k]];
    graph.writeColumns(pivot, order, count, 1);
    count += weight[pivot];
  }
  return count;
}

/** Writes the assembly order, then the dense columns. Returns the number of those. */
export function writeSymmetricOrder(graph: QuotientGraph, order: Ints): int {
  const { variables, ring } = graph, eliminated = writeAssemblyOrder(graph, order);
  for (let j = 0, count = eliminated; count < variables; j++) if (ring[j] === NONE) order[count++] = j;
  return variables - eliminated;
}

/**
 * Bounds on the columns of L, if the `dense` last rows are full. `figures` gets the sum of their entries below the diagonal,
 * the sum of the squares of those, and the most entries in one, diagonal included.
 */
export function boundFactor(graph: QuotientGraph, dense: int, figures: Reals): void {
  const { pivots, pivotCount, weight, degree } = graph;
  let entries: number = 0, squares: number = 0, longest = 0;
  for (let k = 0; k <= pivotCount; k++) {
    // A front of f columns over r further rows has columns of r, r + 1, …, r + f - 1 entries. The dense rows are the last front.
    const columns = k < pivotCount ? weight[pivots[k]] : dense, below = k < pivotCount ? degree[pivots[k]] + dense : 0;
    const f = toReal(columns), r = toReal(below);
    entries += f * r + f * (f - 1) / 2;
    squares += f * r * (r + f - 1) + (f - 1) * f * (2 * f - 1) / 6;
    longest = larger(longest, columns + below);
  }
  figures[0] = entries;
  figures[1] = squares;
  figures[2] = toReal(longest);
}
