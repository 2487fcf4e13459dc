// One step of elimination on the quotient graph, with the approximate degrees of Amestoy, Davis and Duff, "An approximate minimum
// degree ordering algorithm". Lp is the pivot's new element, and Le another element.
import { HELD, NONE, type QuotientGraph } from './graph.js';

/** What a step does besides the elimination itself. */
export interface StepRules {
  /** Absorb every element that lies within Lp, even one that lacks the pivot. */
  readonly absorb: boolean;
  /** Merge the variables of Lp that have the same neighbours. */
  readonly merge: boolean;
  /** Return the variables of Lp to the degree lists. */
  readonly relist: boolean;
}

/** Eliminates a variable. Afterwards its weight is the number of columns that went, and its degree the weight of Lp. */
export function eliminate(graph: QuotientGraph, pivot: number, rules: StepRules): void {
  graph.pivots[graph.pivotCount++] = pivot;
  graph.unlist(pivot);
  formElement(graph, pivot);
  const stamp = measureOverlaps(graph, pivot);
  updateNeighbours(graph, pivot, stamp, rules.absorb);
  if (rules.merge && graph.length[pivot] > 1) mergeTwins(graph, pivot);
  finishElement(graph, pivot, rules.relist);
}

/** Lp = the pivot's variables and those of its elements, which Lp absorbs. */
function formElement(graph: QuotientGraph, pivot: number): void {
  const { pool, start, length, weight } = graph, elements = graph.elementCount[pivot];
  if (elements > 0 && graph.free + graph.remaining > pool.length) graph.compact();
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
      if (columns <= 0) continue;
      weight[i] = -columns;
      size += columns;
      pool[to++] = i;
      graph.unlist(i);
    }
  }
  if (elements > 0) graph.free = to;
  start[pivot] = first;
  length[pivot] = to - first;
  graph.degree[pivot] = size;
}

function absorb(graph: QuotientGraph, element: number, pivot: number): void {
  graph.mark[element] = graph.length[element] = 0;
  graph.absorber[element] = pivot;
}

/** Leaves mark[e] = stamp + |Le \ Lp| for every element that meets Lp, and returns the stamp. */
function measureOverlaps(graph: QuotientGraph, pivot: number): number {
  const { pool, start, elementCount, weight, degree, mark } = graph, stamp = graph.freshStamp(graph.largestElement);
  for (let p = start[pivot], last = p + graph.length[pivot]; p < last; p++) {
    const i = pool[p], negatedWeight = weight[i];
    for (let q = start[i], end = q + elementCount[i]; q < end; q++) {
      const element = pool[q], seen = mark[element];
      if (seen >= stamp) mark[element] = seen + negatedWeight;
      else if (seen !== 0) mark[element] = stamp + degree[element] + negatedWeight;
    }
  }
  return stamp;
}

/**
 * For each variable of Lp: drops from its list what Lp now covers, adds Lp, hashes the list, and bounds the weight of its
 * neighbours outside Lp. A variable that has no others goes with the pivot (mass elimination).
 */
function updateNeighbours(graph: QuotientGraph, pivot: number, stamp: number, absorbCovered: boolean): void {
  const { pool, start, length, elementCount, weight, degree, mark, hashes } = graph;
  const first = start[pivot], last = first + length[pivot], isColumnGraph = graph.rows > 0;
  let kept = 0;
  for (let p = first; p < last; p++) {
    const i = pool[p], list = start[i], elementsEnd = list + elementCount[i], end = list + length[i];
    let to = list, outside = 0, hash = 0;
    for (let q = list; q < elementsEnd; q++) {
      const element = pool[q], beyond = mark[element] - stamp;
      if (beyond < 0) continue;
      if (beyond === 0 && absorbCovered) {
        absorb(graph, element, pivot);
        continue;
      }
      outside = (outside + beyond) | 0;
      hash = (hash + element) | 0;
      pool[to++] = element;
    }
    const variablesStart = to;
    for (let q = elementsEnd; q < end; q++) {
      const j = pool[q], columns = weight[j];
      if (columns <= 0) continue;
      outside = (outside + columns) | 0;
      hash = (hash + j) | 0;
      pool[to++] = j;
    }
    if (to === list && graph.previous[i] !== HELD) {
      weight[pivot] += weight[i];
      degree[pivot] += weight[i];
      graph.join(pivot, i);
      continue;
    }
    // The list has lost the pivot or one of its elements, so there is room. The place of Lp only decides later ties; the best
    // place differs between the two kinds of graph. So does the worth of the old degree, which COLAMD's metric leaves out.
    if (isColumnGraph) {
      pool[to] = pivot;
      degree[i] = outside;
    } else {
      pool[to] = pool[variablesStart];
      pool[variablesStart] = pool[list];
      pool[list] = pivot;
      if (outside < degree[i]) degree[i] = outside;
    }
    elementCount[i] = variablesStart - list + 1;
    length[i] = to - list + 1;
    hashes[kept] = hash;
    pool[first + kept++] = i;
  }
  length[pivot] = kept;
}

/** Merges the variables of Lp whose lists are the same set. */
function mergeTwins(graph: QuotientGraph, pivot: number): void {
  const { pool, weight, hashes, chain, buckets } = graph, first = graph.start[pivot], count = graph.length[pivot];
  const shift = Math.clz32(count);
  for (let bucket = -1 >>> shift; bucket >= 0; bucket--) buckets[bucket] = NONE;
  for (let k = count - 1; k >= 0; k--) {
    const j = pool[first + k], hash = hashes[k], bucket = Math.imul(hash, 0x9e3779b1 | 0) >>> shift;
    let twin = buckets[bucket];
    while (twin !== NONE && !(hashes[twin] === hash && areTwins(graph, pool[first + twin], j))) twin = chain[twin];
    if (twin === NONE) {
      chain[k] = buckets[bucket];
      buckets[bucket] = k;
    } else {
      const i = pool[first + twin];
      weight[i] += weight[j];
      graph.join(i, j);
    }
  }
}

function areTwins(graph: QuotientGraph, i: number, j: number): boolean {
  const { pool, start, mark } = graph, count = graph.length[i];
  if (graph.length[j] !== count || graph.previous[i] !== graph.previous[j]) return false;
  const stamp = graph.freshStamp(0);
  for (let q = start[i], end = q + count; q < end; q++) mark[pool[q]] = stamp;
  for (let q = start[j], end = q + count; q < end; q++) if (mark[pool[q]] !== stamp) return false;
  return true;
}

/** Drops the merged variables from Lp, and completes the degrees of the rest. */
function finishElement(graph: QuotientGraph, pivot: number, relist: boolean): void {
  const { pool, weight, degree, previous } = graph, first = graph.start[pivot], last = first + graph.length[pivot];
  weight[pivot] = -weight[pivot];
  const size = degree[pivot], remaining = graph.remaining -= weight[pivot];
  let to = first;
  for (let p = first; p < last; p++) {
    const i = pool[p], columns = 0 - weight[i];
    if (columns === 0) continue;
    weight[i] = columns;
    pool[to++] = i;
    const bound = Math.min(degree[i] + size, remaining) - columns;
    if (relist && previous[i] !== HELD) graph.list(i, bound);
    else degree[i] = bound;
  }
  graph.length[pivot] = to - first;
  if (last === graph.free) graph.free = to;
  if (size > graph.largestElement) graph.largestElement = size;
}

/** Eliminates a variable of least approximate degree, again and again, until none is listed. */
export function eliminateAll(graph: QuotientGraph, aggressive: boolean): void {
  const rules = { absorb: aggressive, merge: true, relist: true };
  for (let pivot; (pivot = graph.cheapest(graph.variables)) !== NONE;) eliminate(graph, pivot, rules);
}
