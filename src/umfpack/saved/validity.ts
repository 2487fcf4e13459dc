// Whether an object has all the properties that the other routines rely on.
import { isPermutation } from '../support/arguments.js';
import { BlockCursor } from '../factor/block-cursor.js';
import { UMFPACK_STRATEGY_SYMMETRIC, UMFPACK_STRATEGY_UNSYMMETRIC } from '../constants.js';
import type { Analysis, Factors, FrontTree } from '../support/objects.js';

const isWithin = (x: number, least: number, most = Number.MAX_VALUE): boolean => Number.isInteger(x) && x >= least && x <= most;
const isOrder = (n: number, order: Int32Array): boolean => n > 0 && order.length === n && isPermutation(n, order);

function isValidTree(tree: FrontTree, rows: number, columns: number, singletons: number): boolean {
  const { pivots, parent, firstRow, leftmost, chainStart, chainRows, chainColumns } = tree;
  const fronts = pivots.length - 1, chains = chainStart.length - 1;
  return isWithin(fronts, 0, columns) && isWithin(chains, 0, fronts)
    && [parent, firstRow, leftmost].every(({ length }) => length === fronts + 1)
    && [chainRows, chainColumns].every(({ length }) => length === chains + 1)
    && pivots.every((count) => count >= 0) && pivots.reduce((sum, count) => sum + count, singletons) === columns
    && parent.every((above, front) => above === -1 || isWithin(above, front + 1, fronts - 1))
    && firstRow.every((row) => isWithin(row, 0, rows)) && leftmost.every((below, front) => isWithin(below, -1, front))
    && chainStart.every((front) => isWithin(front, 0, fronts))
    && chainRows.every((count) => isWithin(count, 0, rows)) && chainColumns.every((count) => isWithin(count, 0, columns));
}

export function isValidAnalysis(analysis: Analysis): boolean {
  const { rows, columns, strategy, singletons } = analysis;
  return isOrder(rows, analysis.rowOrder) && isOrder(columns, analysis.columnOrder) && analysis.rowLengths.length === columns
    && isWithin(analysis.entries, 0, rows * columns) && isWithin(analysis.fingerprint, 0) && isWithin(singletons, 0, Math.min(rows, columns))
    && isWithin(strategy, UMFPACK_STRATEGY_UNSYMMETRIC, rows === columns ? UMFPACK_STRATEGY_SYMMETRIC : UMFPACK_STRATEGY_UNSYMMETRIC)
    && isWithin(analysis.fixQ, -1, 1) && isWithin(analysis.blockSize, 1, 2 ** 20)
    && isWithin(analysis.symmetricEntries, -1) && isWithin(analysis.symmetricLongest, -1, rows)
    && isWithin(analysis.valuesEstimate, 1) && isWithin(analysis.peakMemory, 0) && isValidTree(analysis.tree, rows, columns, singletons);
}

/** `width` is the cells of a value. */
export function areValidFactors(factors: Factors, width: number): boolean {
  const { rows, columns, scale, shapes, indices, values } = factors;
  if (!isOrder(rows, factors.rowOrder) || !isOrder(columns, factors.columnOrder) || shapes.length % 3 !== 0) return false;
  if (scale.length !== rows || !scale.every((factor) => factor > 0 && factor < Infinity)) return false;

  const block = new BlockCursor(factors), seenAt = new Int32Array(Math.max(rows, columns)).fill(-1);
  /** Whether the lines are distinct, and beyond the block's pivots. */
  const areLines = (at: number, count: number, limit: number): boolean => {
    for (let p = at; p < at + count; p++) {
      if (!isWithin(indices[p], block.first + block.pivots, limit - 1) || seenAt[indices[p]] === at) return false;
      seenAt[indices[p]] = at;
    }
    return count >= 0;
  };
  while (block.next()) {
    if (block.pivots < 1 || !areLines(block.rowsAt, block.below, rows) || !areLines(block.columnsAt, block.beyond, columns)) return false;
  }
  return block.first + block.pivots === Math.min(rows, columns) && block.columnsAt + block.beyond === indices.length
    && width * (block.upperAt + block.pivots * block.beyond) === values.length;
}
