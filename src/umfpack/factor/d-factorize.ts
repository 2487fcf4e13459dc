// The numerical phase: L·U = P·(R\A)·Q. The kernels do the work, and hand over the factors' values in batches.
// @twins z
import { allocate, WIDTH } from '../../core/d-precision.js';
import type { Pattern } from '../../ordering/pattern.js';
import { largestFront } from '../analysis/front-tree.js';
import { UMFPACK_STRATEGY_UNSYMMETRIC } from '../constants.js';
import type { Settings } from '../support/control.js';
import { onMachine } from '../support/d-machine.js';
import { factorsSize, firstSizes, unitsOfIntegers } from '../support/memory.js';
import type { Analysis, Factors, PivotSummary } from '../support/objects.js';
import { areFinite, summarizePivots } from './d-factors.js';
import { rowScale } from './d-scaling.js';
import type { Effort } from './statistics.js';

/** An array that is filled from its start, and grows. */
class Growing {
  cells: Float64Array;
  used = 0;
  enlargements = 0;

  constructor(capacity: number) {
    this.cells = new Float64Array(capacity);
  }

  append(more: Float64Array): void {
    if (this.used + more.length > this.cells.length) {
      const larger = new Float64Array(Math.ceil(1.5 * (this.used + more.length)));
      larger.set(this.cells.subarray(0, this.used));
      this.cells = larger;
      this.enlargements++;
    }
    this.cells.set(more, this.used);
    this.used += more.length;
  }

  contents(): Float64Array {
    return 3 * this.used < this.cells.length ? this.cells.slice(0, this.used) : this.cells.subarray(0, this.used);
  }
}

export interface Factorization {
  readonly factors: Factors;
  readonly pivots: PivotSummary;
  readonly effort: Effort;
  /** As `tallyBlock` counts. */
  readonly tally: Float64Array;
}

export function factorize(a: Pattern, values: Float64Array, analysis: Analysis, settings: Settings): Factorization {
  const { rows, columns, entries, tree } = analysis, sizes = firstSizes(analysis, settings, WIDTH), front = largestFront(tree);
  const scale = rowScale(a, values, settings.scaling);

  return onMachine(sizes.bytes, undefined, ({ kernels, pass, ints, reals }) => {
    const plan = kernels.createPlan(
      pass(analysis.rowOrder, rows), pass(analysis.columnOrder, columns), pass(analysis.rowLengths, columns),
      pass(tree.pivots, tree.pivots.length),
      analysis.singletons, analysis.fixQ, analysis.strategy !== UMFPACK_STRATEGY_UNSYMMETRIC, front.rows, front.columns);
    const assembler = kernels.createAssembler(
      rows, columns, pass(a.colptr, columns + 1), pass(a.rowind, entries), pass(values, WIDTH * entries),
      pass(scale, rows), sizes.pool, sizes.workspace);
    const eliminator = kernels.createEliminator(plan, assembler, analysis.blockSize, settings.pivotTolerance, settings.diagonalTolerance);
    const stored = new Growing(WIDTH * sizes.values);
    for (let count; (count = kernels.eliminateBatch(eliminator)) > 0;) stored.append(reals(kernels.batchValues(eliminator), WIDTH * count));

    const blockShapes = kernels.finish(eliminator), figures = ints(kernels.figures(eliminator), 11);
    const [pivots, blocks, pool, offDiagonalPivots, workspace, compactions, enlargements, maxRows, maxColumns, maxSize] = figures;
    const missing = Math.min(rows, columns) - pivots, indexCount = figures[10];
    const integers = new Int32Array(3 * (blocks + missing) + indexCount + rows + columns); // one allocation, as each costs a microsecond
    let used = 0;
    const keep = (result: Int32Array, length: number, extra = 0): Int32Array => {
      integers.set(ints(result, length), used);
      return integers.subarray(used, used += length + extra);
    };
    const shapes = keep(blockShapes, 3 * blocks, 3 * missing), indices = keep(kernels.indices(eliminator), indexCount);
    const rowOrder = keep(kernels.rowOrder(eliminator), rows), columnOrder = keep(kernels.columnOrder(eliminator), columns);
    // Each pivot that was not found is a block that holds one zero.
    for (let block = blocks; block < blocks + missing; block++) shapes[3 * block] = 1;
    if (missing > 0) stored.append(allocate(missing));

    const factors = { rows, columns, rowOrder, columnOrder, scale, shapes, indices, values: stored.contents() };
    const effort = {
      peak: factorsSize(factors) + WIDTH * workspace + unitsOfIntegers(pool), maxRows, maxColumns, maxSize, compactions,
      enlargements: enlargements + stored.enlargements, allocInit: sizes.allocInit, offDiagonalPivots,
    };
    return { factors, pivots: summarizePivots(factors, areFinite(values, entries)), effort, tally: reals(kernels.tally(eliminator), 3).slice() };
  });
}
