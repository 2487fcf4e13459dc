import { DENSE_KNOB, denseLimit, type Pattern } from './pattern.js';
import { type ColumnQuotient, columnQuotient } from './quotient/build.js';
import { eliminateAll } from './quotient/eliminate.js';
import { writePivotOrder } from './quotient/orders.js';

export interface ColumnOrderOptions {
  /** A row with more entries is ignored. */
  readonly denseRow?: number;
  /** A column with more entries is ordered last. */
  readonly denseColumn?: number;
  /** Whether to absorb every row that another covers. */
  readonly aggressive?: boolean;
}

export interface ColumnOrderResult extends Omit<ColumnQuotient, 'graph'> {
  readonly compactions: number;
}

/**
 * COLAMD: approximate minimum degree on AᵀA, which is never formed. After Davis, Gilbert, Larimore and Ng, "A column approximate
 * minimum degree ordering algorithm". Dense and empty columns come last. The order is not a postorder.
 */
export function columnOrder(a: Pattern, options: ColumnOrderOptions = {}): ColumnOrderResult {
  const {
    denseRow = denseLimit(DENSE_KNOB, a.columns), denseColumn = denseLimit(DENSE_KNOB, Math.min(a.rows, a.columns)), aggressive = true,
  } = options;
  const { graph, order, denseRows, denseColumns, emptyRows, emptyColumns } = columnQuotient(a, denseRow, denseColumn);
  eliminateAll(graph, aggressive);
  writePivotOrder(graph, order);
  return { order, denseRows, denseColumns, emptyRows, emptyColumns, compactions: graph.compactions };
}
