import { allocate, type int, type Ints, wrappedProduct } from '../../../wasm/kernels/platform.js';
import { NONE } from '../buckets.js';

/** A graph in which a vertex may stand for several of a finer graph, and an edge for several edges. */
export class WeightedGraph {
  readonly size: int;
  /** The edges of v are those from `start[v]` to `start[v + 1] - 1`. */
  readonly start: Ints;
  readonly neighbour: Ints;
  readonly edgeWeight: Ints;
  readonly weight: Ints;
  /** The sum and the greatest of the vertices' weights. */
  totalWeight: int = 0;
  heaviest: int = 1;

  /** Room for `size` vertices and `edges` edges, each counted from both ends. */
  constructor(size: int, edges: int) {
    this.size = size;
    this.start = allocate(size + 1);
    this.neighbour = allocate(edges);
    this.edgeWeight = allocate(edges);
    this.weight = allocate(size);
  }
}

/**
 * A breadth-first search from `root` through the vertices whose `level` is NONE. Sets their level to their distance, and appends
 * them to the `count` vertices of `queue`. Returns the new count.
 */
export function search(graph: WeightedGraph, root: int, level: Ints, queue: Ints, count: int): int {
  const { start, neighbour } = graph;
  let next = count;
  level[root] = 0;
  queue[count++] = root;
  while (next < count) {
    const v = queue[next++], distance = level[v] + 1;
    for (let p = start[v], end = start[v + 1]; p < end; p++) {
      const u = neighbour[p];
      if (level[u] !== NONE) continue;
      level[u] = distance;
      queue[count++] = u;
    }
  }
  return count;
}

/** A linear congruential generator with a fixed seed, so that a graph always gets the same order. */
export class Random {
  state: int = 1;

  /** An integer from 0 to `limit - 1`. */
  /* @inline */ below(limit: int): int {
    this.state = (wrappedProduct(this.state, 1664525) + 1013904223) | 0;
    return (this.state >>> 4) % limit;
  }
}
