// Upper bounds on the factors of A, from those for its remainder S.
import { columnStructure } from '../../ordering/counts.js';
import type { Pattern } from '../../ordering/pattern.js';
import { identity } from '../../ordering/kernels/postorder.js';
import type { Analysis } from '../support/objects.js';
import { type Peeling, submatrix } from './singletons.js';

/** The most entries of L and U off their diagonals, multiplications that make them, and pivots that the pattern allows. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
  readonly updates: number;
  readonly pivots: number;
}

/** The entries of a full U, off its diagonal. */
function fullUpper({ rows, columns }: Pattern): number {
  const pivots = Math.min(rows, columns);
  return pivots * (columns - (pivots + 1) / 2);
}

/** The bounds for A, if each singleton is the pivot that it was meant to be. */
export function withSingletons(a: Pattern, peeling: Peeling, ofS: Bounds, keepsEveryColumn: boolean): Bounds {
  const pivots = ofS.pivots + peeling.singletons, upper = ofS.upper + peeling.upperEntries;
  // A column that has run out of rows, and may not move, gets a zero pivot in a row that can be of any length.
  const stranded = keepsEveryColumn ? a.columns - pivots : 0;
  return {
    lower: ofS.lower + peeling.lowerEntries, upper: stranded > 0 ? Math.min(upper + stranded * a.columns, fullUpper(a)) : upper,
    updates: ofS.updates, pivots,
  };
}

/**
 * The bounds for any values. A singleton that is alone in its row may be zero, and then another row of its column is the pivot.
 * So only the leading singletons that are alone in their column are certain, and George and Ng's bounds apply to all the rest.
 */
export function forAnyValues(a: Pattern, analysis: Analysis, planned: Bounds): Bounds {
  const { rowOrder, columnOrder, singletons, fixQ, tree } = analysis, certain = certainPivots(a, analysis);
  const [b] = submatrix(a, rowOrder.subarray(certain), columnOrder.subarray(certain)), n = b.columns;
  const { parent, counts: widths } = columnStructure(b, identity(n), false), heights = columnHeights(b, parent);
  for (let front = 0, first = singletons - certain; fixQ < 0 && front < tree.pivots.length - 1; first += tree.pivots[front++]) {
    for (let k = first + tree.pivots[front] - 2; k >= first; k--) { // the columns of a front may come in any order
      widths[k] = widths[k + 1] + 1;
      heights[k] = heights[k + 1] + 1;
    }
  }
  let lower = 0, upper = a.colptr[a.columns] - b.colptr[n] - certain, updates = 0;
  for (let k = 0; k < n; k++) {
    lower += Math.max(0, heights[k] - 1);
    upper += heights[k] === 0 && fixQ > 0 ? n - k - 1 : widths[k] - 1;
    updates += Math.max(0, heights[k] - 1) * (widths[k] - 1);
  }
  return { lower, upper: Math.min(upper, fullUpper(a)), updates, pivots: planned.pivots };
}

function certainPivots({ rows, colptr, rowind }: Pattern, { singletons, rowOrder, columnOrder }: Analysis): number {
  const isTaken = new Uint8Array(rows);
  for (let k = 0; k < singletons; k++) {
    isTaken[rowOrder[k]] = 1;
    for (let p = colptr[columnOrder[k]]; p < colptr[columnOrder[k] + 1]; p++) if (!isTaken[rowind[p]]) return k;
  }
  return singletons;
}

/** The rows that can be the pivot of each column: those that start there, and those that its children have left. */
function columnHeights({ rows, columns, colptr, rowind }: Pattern, parent: Int32Array): Int32Array {
  const heights = new Int32Array(columns), hasStarted = new Uint8Array(rows);
  for (let k = 0; k < columns; k++) {
    for (let p = colptr[k]; p < colptr[k + 1]; hasStarted[rowind[p++]] = 1) heights[k] += 1 - hasStarted[rowind[p]];
    if (parent[k] >= 0) heights[parent[k]] += Math.max(0, heights[k] - 1);
  }
  return heights;
}
