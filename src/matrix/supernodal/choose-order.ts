// Fill-reducing orders for the solvers: minimum degree, or nested dissection where the factorization is dear enough to repay it.
import { approximateMinimumDegree } from '../../ordering/approximate-degree.js';
import { columnOrder } from '../../ordering/column-order.js';
import { choleskyCost, columnStructure } from '../../ordering/counts.js';
import { dissect } from '../../ordering/dissection/dissect.js';
import { gramPattern, type Graph, type Pattern, transposePattern } from '../../ordering/pattern.js';
import { monitor } from '../spparms.js';

/** Dissection takes about as long, for each entry of the graph, as this many operations of a factorization. */
const DISSECTION_COST = 15_000;
/** The operations of QR, roughly, for each of the Cholesky factorization of AᴴA. */
const QR_WEIGHT = 4;

/** An order for a symmetric pattern. The factorization takes `weight` times the operations of a real Cholesky. */
export function symmetricOrder(graph: Graph, weight: number): Int32Array {
  const { order, multiplySubtractsLu: flops } = approximateMinimumDegree(graph);
  return flops * weight > DISSECTION_COST * graph.colptr[graph.columns] ? dissectedIfCheaper(graph, order, flops) : order;
}

/** A column order for QR, which takes `weight` times the operations of a real one. */
export function leastSquaresOrder(A: Pattern, weight: number): Int32Array {
  const { order } = columnOrder(A);
  const flops = columnStructure(A, order, false).counts.reduce((sum, count) => sum + count * count, 0);
  const { colptr: rowStarts } = transposePattern(A);
  let gramEntries = 0; // at most
  for (let i = 0; i < A.rows; i++) gramEntries += (rowStarts[i + 1] - rowStarts[i]) ** 2;
  return flops * weight * QR_WEIGHT > DISSECTION_COST * gramEntries ? dissectedIfCheaper(gramPattern(A), order, flops) : order;
}

function dissectedIfCheaper(graph: Graph, order: Int32Array, flops: number): Int32Array {
  const dissected = dissect(graph), cost = choleskyCost(graph, dissected).flops;
  monitor(2, `ordering: ${flops.toPrecision(3)} operations by minimum degree, ${cost.toPrecision(3)} by nested dissection`);
  return cost < flops ? dissected : order;
}
