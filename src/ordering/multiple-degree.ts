// Liu, "Modification of the minimum-degree algorithm by multiple elimination". Each stage eliminates variables of low degree that
// are not neighbours, and only then updates the degrees. The options are those of Gilbert, Moler and Schreiber, "Sparse matrices
// in MATLAB: design and implementation".
import { DENSE_KNOB, denseLimit, type Graph, type Pattern } from './pattern.js';
import { columnQuotient, symmetricQuotient } from './quotient/build.js';
import { eliminate } from './quotient/eliminate.js';
import { NONE, type QuotientGraph, UNLISTED } from './quotient/graph.js';
import { assemblyOrder, writePivotOrder } from './quotient/orders.js';

/** The settings of multiple minimum degree. The defaults are Liu's algorithm; looser ones trade fill for time. */
export interface MinimumDegreeOptions {
  /** A stage takes pivots of degree up to `relativeTolerance · least + absoluteTolerance`, and always those of the least. Default 1. */
  readonly relativeTolerance?: number;
  /** See `relativeTolerance`. Default 0. */
  readonly absoluteTolerance?: number;
  /** Whether degrees are exact, or upper bounds that cost less. Default true. */
  readonly exactDegrees?: boolean;
  /** Columns with the same neighbours are merged in every so many stages; 0 for never. Default 1. */
  readonly mergeEvery?: number;
  /** Cliques that lie within the newest one are dropped in every so many stages; 0 for never. Default 1. */
  readonly absorbEvery?: number;
  /** A row with more entries is dense, and takes no part. Default max(16, 10·√n), for n columns. */
  readonly dense?: number;
}

/** Multiple minimum degree on a symmetric pattern, then a postorder of the assembly tree. Dense rows come last. */
export function multipleMinimumDegree(pattern: Graph, options: MinimumDegreeOptions = {}): Int32Array {
  const graph = symmetricQuotient(pattern, options.dense ?? denseLimit(DENSE_KNOB, pattern.columns));
  eliminateInStages(graph, options);
  return assemblyOrder(graph);
}

/** Multiple minimum degree on AᵀA, which is never formed. Dense rows are ignored; dense and empty columns come last. */
export function columnMinimumDegree(a: Pattern, options: MinimumDegreeOptions = {}): Int32Array {
  const denseRow = options.dense ?? denseLimit(DENSE_KNOB, a.columns);
  const { graph, order } = columnQuotient(a, denseRow, Math.max(denseRow, denseLimit(DENSE_KNOB, a.rows)));
  for (let j = 0; j < a.columns; j++) {
    if (graph.weight[j] === 0) continue;
    graph.unlist(j);
    graph.list(j, options.exactDegrees ?? true ? weightOutside(graph, j, NONE, graph.freshStamp(0)) - 1 : graph.degree[j]);
  }
  eliminateInStages(graph, options);
  writePivotOrder(graph, order);
  return order;
}

function eliminateInStages(graph: QuotientGraph, options: MinimumDegreeOptions): void {
  const { relativeTolerance = 1, absoluteTolerance = 0, exactDegrees = true, mergeEvery = 1, absorbEvery = 1 } = options;
  for (let stage = 1, pivot; (pivot = graph.cheapest(graph.variables)) !== NONE; stage++) {
    const least = graph.leastDegree, tolerated = relativeTolerance * least + absoluteTolerance, firstPivot = graph.pivotCount;
    const limit = tolerated > least ? Math.min(tolerated, graph.remaining) | 0 : least;
    const rules = { absorb: absorbEvery > 0 && stage % absorbEvery === 0, merge: mergeEvery > 0 && stage % mergeEvery === 0, relist: false };
    do eliminate(graph, pivot, rules);
    while ((pivot = graph.cheapest(limit)) !== NONE);
    for (let k = graph.pivotCount - 1; k >= firstPivot; k--) relistVariables(graph, graph.pivots[k], exactDegrees);
  }
}

/** Returns the variables of a new element to the degree lists. */
function relistVariables(graph: QuotientGraph, element: number, exactDegrees: boolean): void {
  const { pool, weight, degree, previous, mark } = graph, first = graph.start[element], last = first + graph.length[element];
  // Each variable counts with a stamp of its own. The element's variables have one above all of those, so that none counts them.
  const stamp = graph.freshStamp(last - first);
  for (let p = first; p < last; p++) mark[pool[p]] = stamp + last - first;
  for (let p = last - 1; p >= first; p--) {
    const i = pool[p];
    if (weight[i] === 0 || previous[i] !== UNLISTED) continue;
    graph.list(i, exactDegrees ? degree[element] - weight[i] + weightOutside(graph, i, element, stamp + last - 1 - p) : degree[i]);
  }
}

/** The weight of the variables, marked below `stamp`, that i reaches other than through the element `skipped`. Marks them. */
function weightOutside(graph: QuotientGraph, i: number, skipped: number, stamp: number): number {
  const { pool, start, length, weight, mark } = graph, list = start[i], elementsEnd = list + graph.elementCount[i];
  let total = 0;
  for (let q = list; q < elementsEnd; q++) {
    const element = pool[q];
    if (element === skipped) continue;
    for (let p = start[element], end = p + length[element]; p < end; p++) {
      const j = pool[p];
      if (mark[j] >= stamp) continue;
      mark[j] = stamp;
      total += weight[j];
    }
  }
  // No element of i holds a variable of its own list.
  for (let q = elementsEnd, end = list + length[i]; q < end; q++) total += weight[pool[q]];
  return total;
}
