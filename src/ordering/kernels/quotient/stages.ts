// Liu, "Modification of the minimum-degree algorithm by multiple elimination". Each stage eliminates variables of low degree that
// are not neighbours, and only then updates the degrees. The settings are those of Gilbert, Moler and Schreiber, "Sparse matrices
// in MATLAB: design and implementation".
//
// An exact degree is dear, and a high one is seldom needed. So a variable that is far from the least degree waits among the
// candidates under a lower bound, and its neighbours are counted only if it comes to the front.
import { filled, type int, type Ints, larger, toInt, toReal } from '../../../wasm/kernels/platform.js';
import { NONE, UNLISTED } from '../buckets.js';
import { eliminate } from './eliminate.js';
import type { QuotientGraph } from './graph.js';

/** The limit on the degrees of the first stage, which is not yet known when they are counted, is taken to be this. */
const FIRST_LIMIT = 16;

/** What is known of the exact degrees. */
class Degrees {
  readonly graph: QuotientGraph;
  /** A lower bound on the weight of each variable and its neighbours. */
  readonly reach: Ints;
  /** Nonzero for a variable that is listed under a lower bound. */
  readonly isUncounted: Ints;

  constructor(graph: QuotientGraph) {
    this.graph = graph;
    this.reach = filled(graph.variables, 0);
    this.isUncounted = filled(graph.variables, 0);
  }
}

/** Eliminates every variable. The other arguments are those of `MinimumDegreeOptions`. */
export function eliminateInStages(
  graph: QuotientGraph, relativeTolerance: number, absoluteTolerance: number, exactDegrees: boolean, mergeEvery: int, absorbEvery: int,
): void {
  const { variables, pivots, candidates } = graph, degrees = new Degrees(graph);
  graph.relists = false;
  if (exactDegrees) graph.boundsByOldDegree = false;
  if (exactDegrees && graph.rows > 0) countFirstDegrees(degrees);
  for (let stage = 1, pivot = cheapest(degrees, variables); pivot !== NONE; stage++) {
    const { least } = candidates, firstPivot = graph.pivotCount, tolerated = relativeTolerance * toReal(least) + absoluteTolerance;
    const limit = tolerated >= toReal(variables) ? variables : larger(least, toInt(tolerated));
    graph.merges = mergeEvery > 0 && stage % mergeEvery === 0;
    graph.absorbs = absorbEvery > 0 && stage % absorbEvery === 0;
    for (; pivot !== NONE; pivot = cheapest(degrees, limit)) {
      eliminate(graph, pivot);
      shrinkReaches(degrees, pivot);
    }
    for (let k = graph.pivotCount - 1; k >= firstPivot; k--) relistVariables(degrees, pivots[k], exactDegrees, limit);
    pivot = cheapest(degrees, variables);
  }
}

/** The graph of AᵀA starts with bounds for degrees. */
function countFirstDegrees(degrees: Degrees): void {
  const { graph } = degrees;
  for (let j = 0; j < graph.variables; j++) {
    if (graph.weight[j] === 0) continue;
    graph.candidates.remove(j);
    listExactly(degrees, j, FIRST_LIMIT);
  }
}

/** A listed variable of least degree, or NONE if no degree is within `limit`. */
function cheapest(degrees: Degrees, limit: int): int {
  const { graph } = degrees, { candidates } = graph;
  let i = candidates.first(limit);
  for (; i !== NONE && degrees.isUncounted[i] !== 0; i = candidates.first(limit)) {
    candidates.remove(i);
    listCounted(degrees, i, countNeighbours(graph, i));
  }
  return i;
}

/** The pivot's neighbours have lost its columns, and no others. */
function shrinkReaches(degrees: Degrees, pivot: int): void {
  const { graph, reach } = degrees, { pool } = graph, columns = graph.weight[pivot];
  for (let p = graph.start[pivot], end = p + graph.length[pivot]; p < end; p++) reach[pool[p]] -= columns;
}

/** Returns the variables of a new element to the candidates. */
function relistVariables(degrees: Degrees, element: int, exactDegrees: boolean, limit: int): void {
  const { graph } = degrees, { pool, weight, degree, candidates } = graph;
  const first = graph.start[element], count = graph.length[element];
  for (let k = 0; k < count; k++) {
    const i = pool[graph.rows > 0 ? first + k : first + count - 1 - k]; // each kind of graph in the direction that breaks ties better
    if (weight[i] === 0 || candidates.previous[i] !== UNLISTED) continue;
    if (!exactDegrees) candidates.add(i, degree[i]);
    else if (graph.elementCount[i] <= 2) listCounted(degrees, i, degree[i]); // the step has measured the overlap of the two
    else listExactly(degrees, i, limit);
  }
}

/** Lists i under its degree, or under a lower bound if that is far above `limit`. */
function listExactly(degrees: Degrees, i: int, limit: int): void {
  const { graph } = degrees, { pool, degree } = graph;
  let reach = degrees.reach[i];
  for (let q = graph.start[i], end = q + graph.elementCount[i]; q < end; q++) reach = larger(reach, degree[pool[q]]);
  const bound = reach - graph.weight[i];
  if (bound <= 2 * limit) {
    listCounted(degrees, i, countNeighbours(graph, i));
  } else {
    graph.candidates.add(i, bound);
    degrees.reach[i] = reach;
    degrees.isUncounted[i] = 1;
  }
}

function listCounted(degrees: Degrees, i: int, degree: int): void {
  degrees.graph.candidates.add(i, degree);
  degrees.reach[i] = degree + degrees.graph.weight[i];
  degrees.isUncounted[i] = 0;
}

/** The weight of the neighbours of i. */
function countNeighbours(graph: QuotientGraph, i: int): int {
  const { pool, start, length, weight, mark } = graph, list = start[i], elementsEnd = list + graph.elementCount[i];
  const stamp = graph.freshStamp(0);
  let total = 0;
  mark[i] = stamp;
  for (let q = list; q < elementsEnd; q++) {
    for (let p = start[pool[q]], end = p + length[pool[q]]; p < end; p++) {
      const j = pool[p];
      total += weight[j] & ((mark[j] - stamp) >> 31); // only if j is not yet marked
      mark[j] = stamp;
    }
  }
  // No element of i holds a variable of its own list.
  for (let q = elementsEnd, end = list + length[i]; q < end; q++) total += weight[pool[q]];
  return total;
}
