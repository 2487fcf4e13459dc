import { multipleColumnDegree, multipleDegree } from './kernels/entries.js';
import { DENSE_KNOB, denseLimit, type Graph, type Pattern } from './pattern.js';
import { asCount, runKernel } from './run-kernel.js';

/** The settings of multiple minimum degree. The defaults are Liu's algorithm; looser ones trade fill for time. */
export interface MinimumDegreeOptions {
  /** A stage takes pivots of degree up to `relativeTolerance · least + absoluteTolerance`, and always those of the least. Default 1. */
  readonly relativeTolerance?: number;
  /** See `relativeTolerance`. Default 0. */
  readonly absoluteTolerance?: number;
  /** Whether degrees are exact, or upper bounds that cost less. Default true. */
  readonly exactDegrees?: boolean;
  /** Columns with the same neighbours are merged in every so many stages; 0 for never. Default 1. */
  readonly mergeEvery?: number;
  /** Cliques that lie within the newest one are dropped in every so many stages; 0 for never. Default 1. */
  readonly absorbEvery?: number;
  /** A row with more entries is dense, and takes no part. Default max(16, 10·√n), for n columns. */
  readonly dense?: number;
}

/** Multiple minimum degree on a symmetric pattern, then a postorder of the assembly tree. Dense rows come last. */
export function multipleMinimumDegree(graph: Graph, options: MinimumDegreeOptions = {}): Int32Array {
  const { columns: n, colptr, rowind } = graph, { dense = denseLimit(DENSE_KNOB, n) } = options, order = new Int32Array(n);
  runKernel('multipleDegree', multipleDegree, graph, 3, [order], n, colptr, rowind, order, asCount(dense), ...stageSettings(options));
  return order;
}

/** Multiple minimum degree on AᵀA, which is never formed. Dense rows are ignored; dense and empty columns come last. */
export function columnMinimumDegree(a: Pattern, options: MinimumDegreeOptions = {}): Int32Array {
  const { rows, columns: n, colptr, rowind } = a, { dense = denseLimit(DENSE_KNOB, n) } = options, order = new Int32Array(n);
  const denseColumn = Math.max(dense, denseLimit(DENSE_KNOB, rows)), figures = new Float64Array(4);
  runKernel('multipleColumnDegree', multipleColumnDegree, a, 4, [order, figures],
    rows, n, colptr, rowind, order, figures, asCount(dense), asCount(denseColumn), ...stageSettings(options));
  return order;
}

function stageSettings(options: MinimumDegreeOptions): [number, number, boolean, number, number] {
  const { relativeTolerance = 1, absoluteTolerance = 0, exactDegrees = true, mergeEvery = 1, absorbEvery = 1 } = options;
  return [relativeTolerance, absoluteTolerance, exactDegrees, asCount(Math.ceil(mergeEvery)), asCount(Math.ceil(absorbEvery))];
}
