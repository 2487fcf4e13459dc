// Groups the columns of S into fronts and chains, and bounds the factors for any choice of pivot rows. As George and Ng
// showed, U fits into the Cholesky factor of SᵀS, and L into the Householder vectors of a QR factorization.
import type { ColumnStructure } from '../../ordering/counts.js';
import type { Pattern } from '../../ordering/pattern.js';
import type { FrontTree } from '../support/objects.js';
import type { Bounds } from './bounds.js';

/** The arrays of a tree with this many fronts and chains, all zero. */
function emptyTree(fronts: number, chains: number): FrontTree {
  const cells = new Int32Array(4 * (fronts + 1) + 3 * (chains + 1));
  let used = 0;
  const take = (count: number): Int32Array => cells.subarray(used, used += count + 1);
  return {
    pivots: take(fronts), parent: take(fronts), firstRow: take(fronts), leftmost: take(fronts),
    chainStart: take(chains), chainRows: take(chains), chainColumns: take(chains),
  };
}

/**
 * The fronts of S, which follows `singletons` pivots in a matrix with `columns` columns; and S's rows in the order in which
 * they become candidates. A chain's working array gets `margin` more lines, for pivots whose update is still pending.
 */
export function buildFronts(
  s: Pattern, { order, parent, counts: rowLengths }: ColumnStructure, singletons: number, columns: number, margin: number,
): { tree: FrontTree; rowOrder: Int32Array; bounds: Bounds } {
  const n = s.columns, frontOf = new Int32Array(n);
  let fronts = 0, chains = 0;
  for (let k = 0; k < n; k++) {
    if (k === 0 || parent[k - 1] !== k || rowLengths[k - 1] !== rowLengths[k] + 1) fronts++;
    if (k === 0 || parent[k - 1] !== k) chains++;
    frontOf[k] = fronts - 1;
  }

  const tree = emptyTree(fronts, chains), bounds = { lower: 0, upper: 0, updates: 0, pivots: 0 }, { colptr, rowind } = s;
  const rowOrder = new Int32Array(s.rows), isPlaced = new Uint8Array(s.rows), inherited = new Int32Array(fronts);
  let placed = 0;
  for (let front = 0; front < fronts; front++) tree.leftmost[front] = front;
  for (let front = 0, k = 0, chain = -1; front < fronts; front++) {
    const first = k, firstRow = placed;
    for (; k < n && frontOf[k] === front; k++) {
      for (let p = colptr[order[k]], end = colptr[order[k] + 1]; p < end; p++) {
        if (isPlaced[rowind[p]] === 0) isPlaced[rowOrder[placed++] = rowind[p]] = 1;
      }
    }
    const height = inherited[front] + placed - firstRow, pivots = Math.min(k - first, height);
    const above = parent[k - 1] < 0 ? -1 : frontOf[parent[k - 1]];
    for (let t = 0; t < pivots; t++) {
      bounds.lower += height - t - 1;
      bounds.upper += rowLengths[first + t] - 1;
      bounds.updates += (height - t - 1) * (rowLengths[first + t] - 1);
    }
    bounds.pivots += pivots;
    tree.pivots[front] = k - first;
    tree.parent[front] = above;
    tree.firstRow[front] = singletons + firstRow;
    if (above >= 0) {
      inherited[above] += height - pivots;
      tree.leftmost[above] = Math.min(tree.leftmost[above], tree.leftmost[front]);
    }
    if (first === 0 || parent[first - 1] !== first) tree.chainStart[++chain] = front;
    tree.chainRows[chain] = Math.max(tree.chainRows[chain], Math.min(s.rows, height + margin));
    tree.chainColumns[chain] = Math.max(tree.chainColumns[chain], Math.min(n, rowLengths[first] + margin));
  }
  // The last front is a placeholder for the empty columns.
  tree.pivots[fronts] = columns - singletons - n;
  tree.parent[fronts] = tree.leftmost[fronts] = -1;
  tree.firstRow[fronts] = singletons + placed;
  tree.chainStart[chains] = fronts;
  for (let row = 0; placed < s.rows; row++) if (isPlaced[row] === 0) rowOrder[placed++] = row;
  return { tree, rowOrder, bounds };
}

/** The most rows, columns and entries that a front can have. */
export function largestFront({ chainRows, chainColumns }: FrontTree): { rows: number; columns: number; size: number } {
  let rows = 0, columns = 0, size = 0;
  for (let chain = 0; chain < chainRows.length; chain++) {
    rows = Math.max(rows, chainRows[chain]);
    columns = Math.max(columns, chainColumns[chain]);
    size = Math.max(size, chainRows[chain] * chainColumns[chain]);
  }
  return { rows, columns, size };
}
