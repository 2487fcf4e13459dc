// Orders for a dense row that replaces one equation of a chain, as a row of ones does in a Markov chain. If that row grows
// during the elimination, it must be a pivot early, and fills the factors. It is safest when one column waits with it to the
// end, and the elimination moves away from that column: then the row grows exponentially only if A is ill-conditioned.
import { type Graph, invertPermutation, type Pattern } from '../../ordering/pattern.js';

export interface Renumbered {
  readonly graph: Graph;
  /** The former number of each vertex. */
  readonly vertices: Int32Array;
}

/**
 * The graph of S + Sᵀ, renumbered so that AMD starts beside each sparse column whose row is dense: of equal degrees, it takes
 * the last vertex first. Undefined if there is no such column.
 */
export function startBesideDenseRows(s: Pattern, graph: Graph, dense: number): Renumbered | undefined {
  const { columns: n, colptr, rowind } = graph;
  let isStart: Uint8Array | undefined;
  for (let j = 0; j < n; j++) {
    if (colptr[j + 1] - colptr[j] <= dense || s.colptr[j + 1] - s.colptr[j] > dense) continue;
    isStart ??= new Uint8Array(n);
    for (let p = s.colptr[j]; p < s.colptr[j + 1]; p++) isStart[s.rowind[p]] = 1;
  }
  if (!isStart) return undefined;

  const vertices = new Int32Array(n);
  for (let kind = 0, k = 0; kind <= 1; kind++) for (let j = 0; j < n; j++) if (isStart[j] === kind) vertices[k++] = j;
  const position = invertPermutation(vertices), starts = new Int32Array(n + 1), neighbours = new Int32Array(colptr[n]);
  for (let k = 0, count = 0; k < n; starts[++k] = count) {
    for (let p = colptr[vertices[k]], end = colptr[vertices[k] + 1]; p < end; p++) neighbours[count++] = position[rowind[p]];
  }
  return { graph: { rows: n, columns: n, colptr: starts, rowind: neighbours }, vertices };
}

/**
 * A column with one entry outside the dense rows leaves no choice of a sparse pivot, and along a chain neither does the next.
 * Moves the first `count` such columns to the end of `order`, which gives the columns after them a row to spare.
 */
export function postponeForcedColumns({ rows, columns, colptr, rowind }: Pattern, order: Int32Array, dense: number, count: number): void {
  const lengths = new Int32Array(rows), postponed: number[] = [];
  for (let p = 0; p < colptr[columns]; p++) lengths[rowind[p]]++;
  for (let k = 0; k < columns; k++) {
    const column = order[k];
    let sparseRows = 0;
    for (let p = colptr[column]; p < colptr[column + 1]; p++) if (lengths[rowind[p]] <= dense) sparseRows++;
    if (sparseRows === 1 && postponed.length < count) postponed.push(column);
    else order[k - postponed.length] = column;
  }
  order.set(postponed, columns - postponed.length);
}
