// Finds a small set of vertices that splits a connected graph into two sides of like weight.
import {
  allocate, copy, filled, type int, type Ints, larger, memoryMark, releaseTo,
} from '../../../wasm/kernels/platform.js';
import { NONE } from '../buckets.js';
import { coarsen } from './coarsen.js';
import { type Random, search, type WeightedGraph } from './graph.js';
import { refine, SEPARATOR, splitCost, USELESS } from './refine.js';

/** A graph is coarsened down to this many vertices. */
const COARSEST = 60;
/** The separators that are grown in the coarsest graph. */
const SEEDS = 3;
/** A graph of this many vertices is worth several runs, which share the levels down to 1/32 of its size. */
const LARGE = 4000;
const RUNS = 4;
/** The vertices at the rim from which a separator is grown in the graph itself. Each is the farthest from the one before. */
const RIM_SEEDS = 2;
/** Such a separator is refined only if its cost is within this factor of the best. */
const PROMISING = 1.3;

/** Writes the part of each vertex, and returns the cost of the split. `far` is a vertex at the rim of the graph. */
export function separate(graph: WeightedGraph, far: int, random: Random, part: Ints): number {
  const { size } = graph, other = allocate(size), queue = allocate(size);
  let cost = multilevel(graph, size >= LARGE ? size >> 5 : 0, random, part);
  // In a regular mesh the vertices at one distance from a corner are often the best separator, and coarsening blurs them.
  for (let k = 0; k < RIM_SEEDS; k++) {
    cost = keepBetter(size, growFrom(graph, far, PROMISING * cost, queue, other), other, cost, part);
    far = queue[size - 1];
  }
  return cost;
}

/**
 * Coarsens, splits the coarsest graph, and refines on the way back. The first graph of at most `branchSize` vertices gets
 * several runs. Each level is smaller by a fixed share, so the depth of the recursion is logarithmic.
 */
function multilevel(graph: WeightedGraph, branchSize: int, random: Random, part: Ints): number {
  const { size, totalWeight } = graph, mark = memoryMark();
  let cost: number;
  if (size <= branchSize) {
    const other = allocate(size);
    cost = multilevel(graph, 0, random, part);
    for (let run = 1; run < RUNS; run++) cost = keepBetter(size, multilevel(graph, 0, random, other), other, cost, part);
  } else if (size <= COARSEST) {
    cost = growSeveral(graph, random, part);
  } else {
    const coarseOf = allocate(size), coarse = coarsen(graph, larger(2, totalWeight >> 5), random, coarseOf);
    if (coarse.size > size - (size >> 3)) {
      cost = growSeveral(graph, random, part);
    } else {
      const coarsePart = allocate(coarse.size);
      multilevel(coarse, branchSize, random, coarsePart);
      for (let v = 0; v < size; v++) part[v] = coarsePart[coarseOf[v]];
      cost = refine(graph, part);
    }
  }
  releaseTo(mark);
  return cost;
}

function growSeveral(graph: WeightedGraph, random: Random, part: Ints): number {
  const { size } = graph, other = allocate(size), queue = allocate(size);
  let cost = growFrom(graph, random.below(size), USELESS, queue, part);
  for (let k = 1; k < SEEDS; k++) cost = keepBetter(size, growFrom(graph, random.below(size), USELESS, queue, other), other, cost, part);
  return cost;
}

/**
 * Splits at the best distance from `root`, refines the split unless its cost is over `worthwhile`, and returns the cost.
 * `queue` gets the vertices by distance.
 */
function growFrom(graph: WeightedGraph, root: int, worthwhile: number, queue: Ints, part: Ints): number {
  const { size, weight, totalWeight } = graph, mark = memoryMark(), level = filled(size, NONE);
  search(graph, root, level, queue, 0);
  let cost = USELESS, bestLevel = 1;
  for (let k = 0, inside = 0; k < size;) {
    const distance = level[queue[k]];
    let ring = 0;
    for (; k < size && level[queue[k]] === distance; k++) ring += weight[queue[k]];
    const ringCost = splitCost(ring, inside, totalWeight - inside - ring);
    if (ringCost < cost) {
      cost = ringCost;
      bestLevel = distance;
    }
    inside += ring;
  }
  for (let v = 0; v < size; v++) part[v] = level[v] === bestLevel ? SEPARATOR : level[v] < bestLevel ? 0 : 1;
  releaseTo(mark);
  return cost <= worthwhile ? refine(graph, part) : cost;
}

/** Replaces the best split by the candidate if that costs less. Returns the lower cost. */
function keepBetter(size: int, candidateCost: number, candidate: Ints, bestCost: number, best: Ints): number {
  if (candidateCost >= bestCost) return bestCost;
  copy(size, candidate, best);
  return candidateCost;
}
