import { DENSE_KNOB, denseLimit, type Graph } from './pattern.js';
import { symmetricQuotient } from './quotient/build.js';
import { eliminateAll } from './quotient/eliminate.js';
import { assemblyOrder } from './quotient/orders.js';

export interface ApproximateDegreeOptions {
  /** A vertex with more neighbours is ordered last. */
  readonly dense?: number;
  /** Whether to absorb every element that another covers. */
  readonly aggressive?: boolean;
}

/** An order, and upper bounds on what a factorization without pivoting costs in it. They take dense rows to be full. */
export interface ApproximateDegreeResult {
  readonly order: Int32Array;
  /** The entries of L below the diagonal. */
  readonly lnz: number;
  readonly divisions: number;
  readonly multiplySubtractsLdl: number;
  readonly multiplySubtractsLu: number;
  /** The most entries in a column of L, diagonal included. */
  readonly dmax: number;
  readonly denseCount: number;
  readonly compactions: number;
  /** The size of the quotient graph. */
  readonly bytes: number;
}

/** AMD: approximate minimum degree, then a postorder of the assembly tree. */
export function approximateMinimumDegree(pattern: Graph, options: ApproximateDegreeOptions = {}): ApproximateDegreeResult {
  const { dense = denseLimit(DENSE_KNOB, pattern.columns), aggressive = true } = options;
  const graph = symmetricQuotient(pattern, dense), denseCount = pattern.columns - graph.remaining;
  eliminateAll(graph, aggressive);

  const { pivots, pivotCount, weight, degree, compactions } = graph;
  let lnz = 0, squares = 0, dmax = 0;
  for (let k = 0; k <= pivotCount; k++) {
    // A front of f columns over r further rows, whose columns have r, r + 1, …, r + f - 1 entries. The dense rows are the last.
    const f = k < pivotCount ? weight[pivots[k]] : denseCount, r = k < pivotCount ? degree[pivots[k]] + denseCount : 0;
    lnz += f * r + f * (f - 1) / 2;
    squares += f * r * (r + f - 1) + (f - 1) * f * (2 * f - 1) / 6;
    dmax = Math.max(dmax, f + r);
  }
  return {
    order: assemblyOrder(graph), lnz, divisions: lnz, multiplySubtractsLdl: (squares + lnz) / 2, multiplySubtractsLu: squares,
    dmax, denseCount, compactions, bytes: graph.pool.byteLength + graph.start.buffer.byteLength,
  };
}
