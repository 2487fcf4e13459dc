// Nested dissection: a separator goes last, after the two sides that it parts, and those are dissected in turn. What remains are
// small leaves. One run of approximate minimum degree orders them all, with the separators around them as a halo, after
// Pellegrini, Roman and Amestoy, "Hybridizing nested dissection and halo approximate minimum degree".
import { allocate, filled, type int, type Ints, larger, memoryMark, releaseTo } from '../../../wasm/kernels/platform.js';
import { NONE } from '../buckets.js';
import { symmetricQuotient } from '../quotient/build.js';
import { eliminateAll } from '../quotient/eliminate.js';
import { writeAssemblyOrder } from '../quotient/results.js';
import { Random, search, WeightedGraph } from './graph.js';
import { SEPARATOR, USELESS } from './refine.js';
import { separate } from './separate.js';
import { findTwins } from './twins.js';

/** A piece of at most this many vertices is a leaf. */
const LEAF = 200;

class Dissection {
  readonly colptr: Ints;
  readonly rowind: Ints;
  /** The twins that each vertex stands for: 0 if another stands for it. */
  readonly twins: Ints;
  /** The vertices that stand for any. Each piece is a range, and each separator follows its sides. */
  readonly vertices: Ints;
  /** The place of each vertex within its piece, or NONE if it is in none. */
  readonly place: Ints;
  /** A stack of the ranges that are yet to be split, two cells each. */
  readonly pending: Ints;
  pendingCells: int = 0;
  readonly random: Random = new Random();

  constructor(n: int, colptr: Ints, rowind: Ints) {
    this.colptr = colptr;
    this.rowind = rowind;
    this.twins = filled(n, 0);
    this.vertices = allocate(n);
    this.place = filled(n, 0);
    this.pending = allocate(n);
  }

  schedule(first: int, size: int): void {
    if (size <= LEAF) return;
    this.pending[this.pendingCells++] = first;
    this.pending[this.pendingCells++] = size;
  }
}

/** Fills `order`. The vertices with more than `dense` neighbours are the first separator. */
export function dissectGraph(n: int, colptr: Ints, rowind: Ints, dense: int, order: Ints): void {
  const state = new Dissection(n, colptr, rowind), { twins, vertices, place, pending } = state, leader = findTwins(n, colptr, rowind);
  let count = 0;
  for (let v = 0; v < n; v++) {
    twins[leader[v]] += 1;
    if (leader[v] !== v || colptr[v + 1] - colptr[v] > dense) place[v] = NONE;
    else vertices[count++] = v;
  }
  state.schedule(0, count);
  for (let v = 0; v < n; v++) if (leader[v] === v && place[v] === NONE) vertices[count++] = v;
  while (state.pendingCells > 0) {
    const mark = memoryMark();
    state.pendingCells -= 2;
    splitPiece(state, pending[state.pendingCells], pending[state.pendingCells + 1]);
    releaseTo(mark);
  }
  writeOrder(state, n, count, leader, dense, order);
}

/** The leaves by minimum degree, then the separators as they stand among the `count` leaders, each with its twins. */
function writeOrder(state: Dissection, n: int, count: int, leader: Ints, dense: int, order: Ints): void {
  const { colptr, rowind, twins, vertices, place } = state, isHeld = allocate(n), slot = allocate(n);
  for (let v = 0; v < n; v++) isHeld[v] = place[leader[v]] === NONE ? 1 : 0;
  const leaves = symmetricQuotient(n, colptr, rowind, dense, isHeld);
  eliminateAll(leaves);
  for (let k = 0, next = writeAssemblyOrder(leaves, order); k < count; k++) {
    const v = vertices[k];
    slot[v] = next;
    if (isHeld[v] !== 0) next += twins[v];
  }
  for (let v = 0; v < n; v++) {
    if (isHeld[v] === 0) continue;
    order[slot[leader[v]]] = v;
    slot[leader[v]] += 1;
  }
}

/** Splits a piece into its components, or, if it is connected, by a separator. */
function splitPiece(state: Dissection, first: int, size: int): void {
  const { vertices, place } = state, members = allocate(size), level = filled(size, NONE), queue = allocate(size);
  for (let v = 0; v < size; v++) members[v] = vertices[first + v];
  const graph = subgraph(state, members, size);

  let reached = search(graph, 0, level, queue, 0);
  if (reached < size) {
    state.schedule(first, reached);
    for (let v = 0; v < size; v++) {
      if (level[v] !== NONE) continue;
      const before = reached;
      reached = search(graph, v, level, queue, reached);
      state.schedule(first + before, reached - before);
    }
    for (let k = 0; k < size; k++) vertices[first + k] = members[queue[k]];
    return;
  }

  const part = level, slot = filled(3, 0);
  if (separate(graph, queue[size - 1], state.random, part) === USELESS) return;
  for (let v = 0; v < size; v++) slot[part[v]] += 1;
  const left = slot[0], right = slot[1];
  // Peeling off slivers would take quadratic time. Such a graph has no good separators, and is left to minimum degree.
  if (left > size - (size >> 4) || right > size - (size >> 4)) return;
  slot[0] = first;
  slot[1] = first + left;
  slot[SEPARATOR] = first + left + right;
  for (let v = 0; v < size; v++) {
    vertices[slot[part[v]]] = members[v];
    slot[part[v]] += 1;
    if (part[v] === SEPARATOR) place[members[v]] = NONE;
  }
  state.schedule(first, left);
  state.schedule(first + left, right);
}

/** The graph of a piece. Every edge that leaves a piece ends at a vertex that is in none. */
function subgraph(state: Dissection, members: Ints, size: int): WeightedGraph {
  const { colptr, rowind, twins, place } = state;
  let edges = 0;
  for (let v = 0; v < size; v++) {
    place[members[v]] = v;
    edges += colptr[members[v] + 1] - colptr[members[v]];
  }
  const graph = new WeightedGraph(size, edges), { start, neighbour, edgeWeight, weight } = graph;
  edges = 0;
  for (let v = 0; v < size; v++) {
    start[v] = edges;
    weight[v] = twins[members[v]];
    graph.totalWeight += weight[v];
    graph.heaviest = larger(graph.heaviest, weight[v]);
    for (let p = colptr[members[v]], end = colptr[members[v] + 1]; p < end; p++) {
      const u = place[rowind[p]];
      if (u === NONE) continue;
      neighbour[edges] = u;
      edgeWeight[edges++] = 1;
    }
  }
  start[size] = edges;
  return graph;
}
