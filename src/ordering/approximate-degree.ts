import { approximateDegree } from './kernels/entries.js';
import { DENSE_KNOB, denseLimit, type Graph } from './pattern.js';
import { asCount, runKernel } from './run-kernel.js';

/** The integers that a quotient graph has for each vertex, besides its pool. */
const CELLS_PER_VERTEX = 16;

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
export function approximateMinimumDegree(graph: Graph, options: ApproximateDegreeOptions = {}): ApproximateDegreeResult {
  const { columns: n, colptr, rowind } = graph, { dense = denseLimit(DENSE_KNOB, n), aggressive = true } = options;
  const order = new Int32Array(n), figures = new Float64Array(6);
  runKernel('approximateDegree', approximateDegree, graph, 3, [order, figures], n, colptr, rowind, order, figures, asCount(dense), aggressive);
  const [lnz, squares, dmax, denseCount, compactions, pool] = figures;
  return {
    order, lnz, divisions: lnz, multiplySubtractsLdl: (squares + lnz) / 2, multiplySubtractsLu: squares,
    dmax: dmax | 0, denseCount: denseCount | 0, compactions: compactions | 0, bytes: 4 * (pool + CELLS_PER_VERTEX * n),
  };
}
