// Halves a graph by heavy-edge matching: Karypis and Kumar, "A fast and high quality multilevel scheme for partitioning irregular graphs".
import { allocate, filled, type int, type Ints, larger, smaller } from '../../../wasm/kernels/platform.js';
import { NONE } from '../buckets.js';
import { type Random, WeightedGraph } from './graph.js';

/** Vertices are visited in a random order within runs of this length, which keeps the visits near each other in memory. */
const SHUFFLED_RUN = 256;

/** Joins vertices in pairs of at most `weightLimit`. `coarseOf` gets the vertex of the result that each has become. */
export function coarsen(graph: WeightedGraph, weightLimit: int, random: Random, coarseOf: Ints): WeightedGraph {
  const { size } = graph, mate = match(graph, weightLimit, random);
  let count = 0;
  for (let v = 0; v < size; v++) {
    if (mate[v] < v) continue;
    coarseOf[v] = count;
    coarseOf[mate[v]] = count++;
  }
  return contract(graph, mate, coarseOf, count);
}

/** Pairs each vertex with the free neighbour to which it has the heaviest edge, or else with itself. */
function match(graph: WeightedGraph, weightLimit: int, random: Random): Ints {
  const { size, start, neighbour, edgeWeight, weight } = graph, mate = filled(size, NONE), visits = allocate(SHUFFLED_RUN);
  for (let first = 0; first < size; first += SHUFFLED_RUN) {
    const count = smaller(SHUFFLED_RUN, size - first);
    for (let k = 0; k < count; k++) {
      const place = random.below(k + 1);
      visits[k] = visits[place];
      visits[place] = first + k;
    }
    for (let k = 0; k < count; k++) {
      const v = visits[k];
      if (mate[v] !== NONE) continue;
      const room = weightLimit - weight[v];
      let best = v, heaviest = 0;
      for (let p = start[v], end = start[v + 1]; p < end; p++) {
        const u = neighbour[p], pull = edgeWeight[p] & (mate[u] >> 31); // 0 if u is taken
        if (pull <= heaviest || weight[u] > room) continue;
        best = u;
        heaviest = pull;
      }
      mate[v] = best;
      mate[best] = v;
    }
  }
  return mate;
}

function contract(fine: WeightedGraph, mate: Ints, coarseOf: Ints, size: int): WeightedGraph {
  const fineStart = fine.start, fineNeighbour = fine.neighbour, fineEdgeWeight = fine.edgeWeight;
  const coarse = new WeightedGraph(size, fineStart[fine.size] + 1), { start, neighbour, edgeWeight, weight } = coarse;
  const edgeTo = filled(size, NONE); // the latest edge that leads to each vertex
  let edges = 0;
  for (let v = 0; v < fine.size; v++) {
    if (mate[v] < v) continue;
    const c = coarseOf[v], first = edges;
    start[c] = first;
    weight[c] = 0;
    for (let member = v; member !== NONE; member = member === mate[v] ? NONE : mate[v]) {
      weight[c] += fine.weight[member];
      for (let p = fineStart[member], end = fineStart[member + 1]; p < end; p++) {
        const u = coarseOf[fineNeighbour[p]];
        if (u === c) continue;
        // No branch on whether the edge is new, which a processor cannot predict: `isNew` is -1 or 0.
        const known = edgeTo[u], isNew = (known - first) >> 31, edge = known + ((edges - known) & isNew);
        edgeWeight[edges] = 0;
        neighbour[edge] = u;
        edgeWeight[edge] += fineEdgeWeight[p];
        edgeTo[u] = edge;
        edges -= isNew;
      }
    }
    coarse.heaviest = larger(coarse.heaviest, weight[c]);
  }
  start[size] = edges;
  coarse.totalWeight = fine.totalWeight;
  return coarse;
}
