// Reads the order of the columns from a quotient graph whose elimination is complete.
import { treePostorder } from '../trees.js';
import { NONE, type QuotientGraph } from './graph.js';

/** Fills the start of `order` with the columns as they were eliminated. */
export function writePivotOrder(graph: QuotientGraph, order: Int32Array): void {
  const { pivots, weight } = graph;
  for (let k = 0, end = 0; k < graph.pivotCount; k++) {
    end += weight[pivots[k]];
    graph.writeColumns(pivots[k], order, end - 1, -1);
  }
}

/**
 * The columns of a symmetric graph by a postorder of the assembly tree, then those that were left out. The largest front
 * is the last among its siblings, so that a multifrontal method can extend it in place.
 */
export function assemblyOrder(graph: QuotientGraph): Int32Array {
  const { variables: n, pivots, pivotCount, weight, degree, absorber } = graph;
  const step = graph.next, parent = graph.hashes.subarray(0, pivotCount), frontSize = graph.chain; // all three are free by now
  for (let k = 0; k < pivotCount; k++) step[pivots[k]] = k;
  for (let k = 0; k < pivotCount; k++) {
    const pivot = pivots[k];
    parent[k] = absorber[pivot] === NONE ? NONE : step[absorber[pivot]];
    frontSize[k] = weight[pivot] + degree[pivot];
  }
  const post = treePostorder(parent, frontSize), order = new Int32Array(n);
  let count = 0;
  for (let k = 0; k < pivotCount; k++) {
    const pivot = pivots[post[k]];
    graph.writeColumns(pivot, order, count, 1);
    count += weight[pivot];
  }
  for (let j = 0; count < n; j++) if (graph.ring[j] === NONE) order[count++] = j;
  return order;
}
