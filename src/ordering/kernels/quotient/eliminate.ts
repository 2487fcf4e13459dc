// One step of elimination on the quotient graph, with the approximate degrees of Amestoy, Davis and Duff, "An approximate minimum
// degree ordering algorithm". Lp is the pivot's new element, and Le another element.
import { choose, type int, larger, leadingZeros, oneIf, smaller, wrappedProduct } from '../../../wasm/kernels/platform.js';
import { HELD, NONE } from '../buckets.js';
import type { QuotientGraph } from './graph.js';

/** Eliminates a variable of least approximate degree, again and again, until none is listed. */
export function eliminateAll(graph: QuotientGraph): void {
  const { candidates, variables } = graph;
  for (let pivot = candidates.first(variables); pivot !== NONE; pivot = candidates.first(variables)) eliminate(graph, pivot);
}

/** Eliminates a variable. Afterwards its weight is the number of columns that went, and its degree the weight of Lp. */
export function eliminate(graph: QuotientGraph, pivot: int): void {
  graph.pivots[graph.pivotCount++] = pivot;
  graph.candidates.remove(pivot);
  formElement(graph, pivot);
  const stamp = measureOverlaps(graph, pivot);
  updateNeighbours(graph, pivot, stamp);
  if (graph.merges && graph.length[pivot] > 1) mergeTwins(graph, pivot);
  finishElement(graph, pivot);
}

/** Lp = the pivot's variables and those of its elements, which Lp absorbs. */
function formElement(graph: QuotientGraph, pivot: int): void {
  const { pool, start, length, weight } = graph, elements = graph.elementCount[pivot];
  if (elements > 0 && graph.free + graph.remaining > graph.capacity) graph.compact();
  const list = start[pivot], first = elements > 0 ? graph.free : list; // without elements, Lp fits in the pivot's own list
  let to = first, size = 0;
  weight[pivot] = -weight[pivot];
  for (let k = 0; k <= elements; k++) {
    let from = list + elements, end = list + length[pivot];
    if (k < elements) {
      const element = pool[list + k];
      from = start[element];
      end = from + length[element];
      absorb(graph, element, pivot);
    }
    for (; from < end; from++) {
      const i = pool[from], columns = weight[i];
      weight[i] = smaller(columns, 0 - columns);
      size += larger(columns, 0);
      pool[to] = i;
      to += oneIf(columns > 0);
    }
  }
  if (elements > 0) graph.free = to;
  start[pivot] = first;
  length[pivot] = to - first;
  graph.degree[pivot] = size;
}

/* @inline */ function absorb(graph: QuotientGraph, element: int, pivot: int): void {
  graph.mark[element] = 0;
  graph.length[element] = 0;
  graph.absorber[element] = pivot;
}

/** Unlists the variables of Lp. Leaves mark[e] = stamp + |Le \ Lp| for every element that meets Lp, and returns the stamp. */
function measureOverlaps(graph: QuotientGraph, pivot: int): int {
  const { pool, start, elementCount, weight, degree, mark, candidates } = graph, stamp = graph.freshStamp(graph.largestElement);
  for (let p = start[pivot], last = p + graph.length[pivot]; p < last; p++) {
    const i = pool[p], negatedWeight = weight[i];
    candidates.remove(i);
    for (let q = start[i], end = q + elementCount[i]; q < end; q++) {
      const element = pool[q], seen = mark[element];
      mark[element] = choose(seen === 0, 0, choose(seen >= stamp, seen, stamp + degree[element]) + negatedWeight);
    }
  }
  return stamp;
}

/**
 * For each variable of Lp: drops from its list what Lp now covers, adds Lp, hashes the list, and bounds the weight of its
 * neighbours outside Lp. A variable that has no others goes with the pivot (mass elimination).
 */
function updateNeighbours(graph: QuotientGraph, pivot: int, stamp: int): void {
  const { pool, start, length, elementCount, weight, degree, mark, hashes, absorbs, boundsByOldDegree } = graph;
  const first = start[pivot], last = first + length[pivot], isColumnGraph = graph.rows > 0;
  let kept = 0;
  for (let p = first; p < last; p++) {
    const i = pool[p], list = start[i], elementsEnd = list + elementCount[i], end = list + length[i];
    let to = list, outside = 0, hash = 0;
    for (let q = list; q < elementsEnd; q++) {
      const element = pool[q], beyond = mark[element] - stamp;
      if (beyond === 0 && absorbs) {
        absorb(graph, element, pivot);
        continue;
      }
      outside = (outside + larger(beyond, 0)) | 0;
      hash = (hash + choose(beyond >= 0, element, 0)) | 0;
      pool[to] = element;
      to += oneIf(beyond >= 0);
    }
    const variablesStart = to;
    for (let q = elementsEnd; q < end; q++) {
      const j = pool[q], columns = weight[j];
      if (columns <= 0) continue;
      outside = (outside + columns) | 0;
      hash = (hash + j) | 0;
      pool[to++] = j;
    }
    if (to === list && graph.candidates.previous[i] !== HELD) {
      weight[pivot] += weight[i];
      degree[pivot] += weight[i];
      graph.join(pivot, i);
      continue;
    }
    // The list has lost the pivot or one of its elements, so there is room. The place of Lp only decides later ties, and
    // the better place differs between the two kinds of graph.
    if (isColumnGraph) {
      pool[to] = pivot;
    } else {
      pool[to] = pool[variablesStart];
      pool[variablesStart] = pool[list];
      pool[list] = pivot;
    }
    degree[i] = boundsByOldDegree ? smaller(degree[i], outside) : outside;
    elementCount[i] = variablesStart - list + 1;
    length[i] = to - list + 1;
    hashes[kept] = hash;
    pool[first + kept++] = i;
  }
  length[pivot] = kept;
}

/** Merges the variables of Lp whose lists are the same set. */
function mergeTwins(graph: QuotientGraph, pivot: int): void {
  const { pool, weight, hashes, chain, table } = graph, first = graph.start[pivot], count = graph.length[pivot];
  // A sparse table spares collisions. Its cells count from `base`, so those of earlier steps read as negative, and empty.
  const shift = larger(leadingZeros(count) - 4, leadingZeros(graph.variables)), base = graph.freshTableBase(count);
  for (let k = count - 1; k >= 0; k--) {
    const j = pool[first + k], hash = hashes[k], bucket = wrappedProduct(hash, 0x61c88647) >>> shift;
    let twin = table[bucket] - base;
    while (twin >= 0 && !(hashes[twin] === hash && areTwins(graph, pool[first + twin], j))) twin = chain[twin];
    if (twin < 0) {
      chain[k] = table[bucket] - base;
      table[bucket] = base + k;
    } else {
      const i = pool[first + twin];
      weight[i] += weight[j];
      graph.join(i, j);
    }
  }
}

function areTwins(graph: QuotientGraph, i: int, j: int): boolean {
  const { pool, start, mark } = graph, count = graph.length[i], previous = graph.candidates.previous;
  if (graph.length[j] !== count || (previous[i] === HELD) !== (previous[j] === HELD)) return false;
  const stamp = graph.freshStamp(0);
  for (let q = start[i], end = q + count; q < end; q++) mark[pool[q]] = stamp;
  for (let q = start[j], end = q + count; q < end; q++) if (mark[pool[q]] !== stamp) return false;
  return true;
}

/** Drops the merged variables from Lp, and completes the degrees of the rest. */
function finishElement(graph: QuotientGraph, pivot: int): void {
  const { pool, weight, degree, candidates, relists } = graph, first = graph.start[pivot], last = first + graph.length[pivot];
  weight[pivot] = -weight[pivot];
  graph.remaining -= weight[pivot];
  const size = degree[pivot], { remaining } = graph;
  let to = first;
  for (let p = first; p < last; p++) {
    const i = pool[p], columns = 0 - weight[i];
    if (columns === 0) continue;
    weight[i] = columns;
    pool[to++] = i;
    const bound = smaller(degree[i] + size, remaining) - columns;
    if (relists && candidates.previous[i] !== HELD) candidates.add(i, bound);
    else degree[i] = bound;
  }
  graph.length[pivot] = to - first;
  if (last === graph.free) graph.free = to;
  graph.largestElement = larger(graph.largestElement, size);
}
