// Improves a vertex separator by the moves of Fiduccia and Mattheyses. A vertex leaves the separator for one side, and pulls in its
// neighbours from the other. A pass moves to one side only, goes on through losses, and returns to the best state that it saw.
import {
  allocate, type int, type Ints, larger, leadingZeros, memoryMark, releaseTo, smaller, toReal,
} from '../../../wasm/kernels/platform.js';
import { Buckets, NONE } from '../buckets.js';
import type { WeightedGraph } from './graph.js';

/** The parts of a split are the sides 0 and 1, and this. */
export const SEPARATOR = 2;
/** The cost of a split with an empty side. */
export const USELESS = 1e300;

const MOST_PASSES = 10;
/** Losses are rounded and capped to fit these keys. */
const LARGEST_KEY = 127;
/** A pass gives up after this many moves without progress; after fewer for a small separator. */
const PATIENCE = 300;

/** The weight of the separator, raised by a factor that is 1 for equal sides. */
/* @inline */ export function splitCost(separator: int, side: int, otherSide: int): number {
  if (side === 0 || otherSide === 0) return USELESS;
  const a = toReal(side), b = toReal(otherSide), s = toReal(separator);
  return s * (a + b + s) * (a + b) / (4 * a * b);
}

class Refinement {
  readonly graph: WeightedGraph;
  readonly part: Ints;
  /** The weight of each part. */
  readonly weights: Ints;
  /** The separator's vertices. A pass appends those that it pulls in. */
  readonly members: Ints;
  memberCount: int = 0;
  /** For a vertex of the separator, what its move would add to the separator's weight. */
  readonly loss: Ints;
  readonly queue: Buckets;
  /** The vertices that a pass has moved, in order. */
  readonly moves: Ints;

  constructor(graph: WeightedGraph, part: Ints) {
    const { size } = graph;
    this.graph = graph;
    this.part = part;
    this.weights = allocate(3);
    this.members = allocate(size);
    this.loss = allocate(size);
    this.queue = new Buckets(size, LARGEST_KEY, allocate(size));
    this.moves = allocate(size);
  }
}

/** Improves the split that `part` gives, and returns its cost. */
export function refine(graph: WeightedGraph, part: Ints): number {
  const mark = memoryMark(), state = new Refinement(graph, part), { weights, members } = state, { size, weight, totalWeight } = graph;
  let count = 0, second = 0, separator = 0;
  for (let v = 0; v < size; v++) {
    second += weight[v] & -(part[v] & 1);
    if (part[v] !== SEPARATOR) continue;
    separator += weight[v];
    members[count++] = v;
  }
  state.memberCount = count;
  weights[0] = totalWeight - second - separator;
  weights[1] = second;
  weights[SEPARATOR] = separator;

  let side = weights[0] < weights[1] ? 0 : 1;
  for (let pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++) {
    failures = moveTowards(state, side) ? 0 : failures + 1;
    side = 1 - side;
  }
  const cost = splitCost(weights[SEPARATOR], weights[0], weights[1]);
  releaseTo(mark);
  return cost;
}

/** All ones if two parts are the same, and otherwise 0: a mask in place of a branch that a processor cannot predict. */
/* @inline */ function isEqual(part: int, otherPart: int): int {
  return ((part ^ otherPart) - 1) >> 31;
}

/* @inline */ function enqueue(state: Refinement, v: int, loss: int, shift: int): void {
  state.loss[v] = loss;
  state.queue.add(v, smaller((loss + state.graph.heaviest) >> shift, LARGEST_KEY));
}

/** One pass. Returns whether it lowered the cost. */
function moveTowards(state: Refinement, side: int): boolean {
  const { graph, part, weights, members, loss, queue, moves } = state, { start, neighbour, weight, heaviest } = graph;
  const other = 1 - side, shift = larger(0, 28 - leadingZeros(heaviest)), patience = smaller(3 * state.memberCount, PATIENCE);
  let count = state.memberCount, moved = 0, bestCount = count, bestMoved = 0;
  let gained = weights[side], left = weights[other], separator = weights[SEPARATOR], bestCost = splitCost(separator, gained, left);

  for (let k = 0; k < count; k++) {
    const v = members[k];
    let pulled = 0;
    for (let p = start[v], end = start[v + 1]; p < end; p++) pulled += weight[neighbour[p]] & isEqual(part[neighbour[p]], other);
    enqueue(state, v, pulled - weight[v], shift);
  }

  while (moved - bestMoved < patience) {
    const v = queue.first(LARGEST_KEY);
    if (v === NONE) break;
    queue.remove(v);
    part[v] = side;
    moves[moved++] = v;
    gained += weight[v];
    separator -= weight[v];
    for (let p = start[v], end = start[v + 1]; p < end; p++) {
      const u = neighbour[p];
      if (part[u] !== other) continue;
      let pulled = 0;
      for (let q = start[u], last = start[u + 1]; q < last; q++) {
        const x = neighbour[q], where = part[x];
        pulled += weight[x] & isEqual(where, other);
        if (where !== SEPARATOR) continue;
        queue.remove(x);
        enqueue(state, x, loss[x] - weight[u], shift);
      }
      part[u] = SEPARATOR;
      members[count++] = u;
      left -= weight[u];
      separator += weight[u];
      enqueue(state, u, pulled - weight[u], shift);
    }
    const cost = splitCost(separator, gained, left);
    if (cost < bestCost) {
      bestCost = cost;
      bestMoved = moved;
      bestCount = count;
      weights[side] = gained;
      weights[other] = left;
      weights[SEPARATOR] = separator;
    } else if (cost > 2 * bestCost) {
      break;
    }
  }

  for (let k = 0; k < count; k++) queue.remove(members[k]);
  for (let k = bestMoved; k < moved; k++) part[moves[k]] = SEPARATOR;
  for (let k = bestCount; k < count; k++) part[members[k]] = other;
  state.memberCount = 0;
  for (let k = 0; k < bestCount; k++) if (part[members[k]] === SEPARATOR) members[state.memberCount++] = members[k];
  return bestMoved > 0;
}
