// The numerical phase: L·U = P·(R\A)·Q.
// @twins z
import { withResident } from '../../blas/wasm/d-resident.js';
import { allocate, divReal, set, WIDTH } from '../../core/d-precision.js';
import { lengthsToEnds, type Pattern } from '../../ordering/pattern.js';
import type { Settings } from '../control.js';
import { rowScale } from '../d-scaling.js';
import { read, type Values } from '../d-values.js';
import { factorsSize, firstSizes, unitsOfIntegers } from '../memory.js';
import type { Analysis, Factors } from '../objects.js';
import { Eliminator } from './d-eliminator.js';
import { Workspace } from './d-workspace.js';
import { FrontPlanner } from './front-planner.js';
import type { Effort } from './statistics.js';

/** R\A by columns and by rows. */
function scaledForms(a: Pattern, values: Values, scale: Float64Array): { byRows: Pattern; columnValues: Float64Array; rowValues: Float64Array } {
  const { rows, columns, colptr, rowind } = a, entries = colptr[columns];
  const rowptr = new Int32Array(rows + 1), colind = new Int32Array(entries), columnValues = allocate(entries), rowValues = allocate(entries);
  for (let p = 0; p < entries; p++) rowptr[rowind[p]]++;
  lengthsToEnds(rowptr);
  for (let j = columns - 1; j >= 0; j--) {
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const value = divReal(read(values, p), scale[rowind[p]]), q = --rowptr[rowind[p]];
      colind[q] = j;
      set(columnValues, p, value);
      set(rowValues, q, value);
    }
  }
  return { byRows: { rows: columns, columns: rows, colptr: rowptr, rowind: colind }, columnValues, rowValues };
}

export function factorize(a: Pattern, values: Values, analysis: Analysis, settings: Settings): { factors: Factors; effort: Effort } {
  const { rows, columns } = a, scale = rowScale(a, values, settings.scaling), sizes = firstSizes(analysis, settings, WIDTH);
  const { byRows, columnValues, rowValues } = scaledForms(a, values, scale);
  const planner = new FrontPlanner(analysis, a, byRows, 3 * analysis.entries);
  return withResident(sizes.workspace, (memory) => {
    const workspace = new Workspace(memory);
    const eliminator = new Eliminator(planner, workspace, settings, analysis.blockSize, columnValues, rowValues, sizes.values);
    while (planner.openFront()) eliminator.eliminateFront();

    const { shapes, indices } = planner.finish(), room = eliminator.append(Math.min(rows, columns) - planner.done), used = WIDTH * eliminator.used;
    const factors = {
      rows, columns, rowOrder: planner.rowOrder, columnOrder: planner.columnOrder, scale, shapes, indices,
      values: 3 * used < room.length ? room.slice(0, used) : room.subarray(0, used),
    };
    const { maxRows, maxColumns, maxSize } = eliminator;
    const effort = {
      peak: factorsSize(factors) + WIDTH * workspace.peak + unitsOfIntegers(planner.active.poolEnd),
      maxRows, maxColumns, maxSize, compactions: workspace.compactions,
      enlargements: workspace.enlargements + eliminator.enlargements, allocInit: sizes.allocInit, offDiagonalPivots: planner.offDiagonalPivots,
    };
    return { factors, effort };
  });
}
