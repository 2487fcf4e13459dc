import { approximateColumnDegree } from './kernels/entries.js';
import { DENSE_KNOB, denseLimit, denseRowLimitFor, type Pattern } from './pattern.js';
import { asCount, runKernel } from './run-kernel.js';

export interface ColumnOrderOptions {
  /** A row with more entries is ignored. */
  readonly denseRow?: number;
  /** A column with more entries is ordered last. */
  readonly denseColumn?: number;
  /** Whether to absorb every row that another covers. */
  readonly aggressive?: boolean;
}

/** An order, and what was set aside. A row or column is also empty if all its entries lie in dense ones. */
export interface ColumnOrderResult {
  readonly order: Int32Array;
  readonly denseRows: number;
  readonly denseColumns: number;
  readonly emptyRows: number;
  readonly emptyColumns: number;
  readonly compactions: number;
}

/**
 * COLAMD: approximate minimum degree on AᵀA, which is never formed. After Davis, Gilbert, Larimore and Ng, "A column approximate
 * minimum degree ordering algorithm". Dense and empty columns come last. The order is not a postorder.
 */
export function columnOrder(a: Pattern, options: ColumnOrderOptions = {}): ColumnOrderResult {
  const { rows, columns: n, colptr, rowind } = a, order = new Int32Array(n), figures = new Float64Array(5);
  const { denseRow = denseRowLimitFor(a), denseColumn = denseLimit(DENSE_KNOB, Math.min(rows, n)), aggressive = true } = options;
  runKernel('approximateColumnDegree', approximateColumnDegree, a, 4, [order, figures],
    rows, n, colptr, rowind, order, figures, asCount(denseRow), asCount(denseColumn), aggressive);
  const count = (i: number): number => figures[i] | 0;
  return { order, denseRows: count(0), denseColumns: count(1), emptyRows: count(2), emptyColumns: count(3), compactions: count(4) };
}
