// Liu, "Modification of the minimum-degree algorithm by multiple elimination". Each stage eliminates variables of low degree that
// are not neighbours, and only then updates the degrees. The settings are those of Gilbert, Moler and Schreiber, "Sparse matrices
// in MATLAB: design and implementation".
//
// An exact degree is dear, and most are never needed. So a variable waits among the candidates under a lower bound, and its
// neighbours are counted only if it comes to the front.
import { NONE, UNLISTED } from '../buckets.js';
import { filled, type int, type Ints, larger, toInt, toReal } from '../platform.js';
import { eliminate } from './eliminate.js';
import type { QuotientGraph } from './graph.js';

/** Eliminates every variable. The other arguments are those of `MinimumDegreeOptions`. */
export function eliminateInStages(
  graph: QuotientGraph, relativeTolerance: number, absoluteTolerance: number, exactDegrees: boolean, mergeEvery: int, absorbEvery: int,
): void {
  const { variables, pivots } = graph, isLowerBound = filled(variables, 0);
  graph.relists = false;
  if (exactDegrees) graph.boundsByOldDegree = false;
  for (let j = variables - 1; j >= 0 && exactDegrees && graph.rows > 0; j--) {
    if (graph.weight[j] === 0) continue;
    graph.candidates.remove(j);
    listExactly(graph, j, graph.elementCount[j] === 1, isLowerBound);
  }
  for (let stage = 1, pivot = cheapest(graph, variables, isLowerBound); pivot !== NONE; stage++) {
    const least = graph.candidates.least, firstPivot = graph.pivotCount, tolerated = relativeTolerance * toReal(least) + absoluteTolerance;
    const limit = tolerated >= toReal(variables) ? variables : larger(least, toInt(tolerated));
    graph.merges = mergeEvery > 0 && stage % mergeEvery === 0;
    graph.absorbs = absorbEvery > 0 && stage % absorbEvery === 0;
    for (; pivot !== NONE; pivot = cheapest(graph, limit, isLowerBound)) eliminate(graph, pivot);
    for (let k = graph.pivotCount - 1; k >= firstPivot; k--) relistVariables(graph, pivots[k], exactDegrees, isLowerBound);
    pivot = cheapest(graph, variables, isLowerBound);
  }
}

/** A listed variable of least degree, or NONE if no degree is within `limit`. */
function cheapest(graph: QuotientGraph, limit: int, isLowerBound: Ints): int {
  const { candidates } = graph;
  let i = candidates.first(limit);
  for (; i !== NONE && isLowerBound[i] !== 0; i = candidates.first(limit)) {
    candidates.remove(i);
    candidates.add(i, exactDegree(graph, i));
    isLowerBound[i] = 0;
  }
  return i;
}

/** Returns the variables of a new element to the candidates. */
function relistVariables(graph: QuotientGraph, element: int, exactDegrees: boolean, isLowerBound: Ints): void {
  const { pool, weight, candidates } = graph;
  for (let first = graph.start[element], p = first + graph.length[element] - 1; p >= first; p--) {
    const i = pool[p];
    if (weight[i] === 0 || candidates.previous[i] !== UNLISTED) continue;
    if (exactDegrees) listExactly(graph, i, graph.elementCount[i] <= 2, isLowerBound); // two elements' overlap has been measured
    else candidates.add(i, graph.degree[i]);
  }
}

/** Lists i under its degree if that `isExact`, and otherwise under the bound that its largest element gives. */
function listExactly(graph: QuotientGraph, i: int, isExact: boolean, isLowerBound: Ints): void {
  const { pool, degree } = graph;
  let key = degree[i];
  if (!isExact) {
    key = 0;
    for (let q = graph.start[i], end = q + graph.elementCount[i]; q < end; q++) key = larger(key, degree[pool[q]] - graph.weight[i]);
  }
  graph.candidates.add(i, key);
  isLowerBound[i] = isExact ? 0 : 1;
}

/** The weight of the neighbours of i. */
function exactDegree(graph: QuotientGraph, i: int): int {
  const { pool, start, length, weight, mark } = graph, list = start[i], elementsEnd = list + graph.elementCount[i];
  const stamp = graph.freshStamp(0);
  let total = 0;
  mark[i] = stamp;
  for (let q = list; q < elementsEnd; q++) {
    for (let p = start[pool[q]], end = p + length[pool[q]]; p < end; p++) {
      const j = pool[p];
      total += mark[j] === stamp ? 0 : weight[j];
      mark[j] = stamp;
    }
  }
  // No element of i holds a variable of its own list.
  for (let q = elementsEnd, end = list + length[i]; q < end; q++) total += weight[pool[q]];
  return total;
}
