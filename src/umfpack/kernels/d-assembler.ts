// Sums into a front what belongs there: entries of A, and parts of elements. Its leading dimension is its number of rows.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import type { int, Ints, Reals } from '../../wasm/kernels/platform.js';
import type { ActivePattern } from './active-pattern.js';
import { clear, extendAdd } from './d-dense.js';
import type { Workspace } from './d-workspace.js';
import { COUNT, LIVE, VALUES } from './layout.js';
import type { Side } from './side.js';

export class Assembler {
  active: ActivePattern;
  workspace: Workspace;
  /** The values of A by columns; where each entry of the rows is among them; and the divisor of each row. */
  values: Reals;
  sources: Ints;
  scale: Reals;

  constructor(active: ActivePattern, workspace: Workspace, values: Reals, sources: Ints, scale: Reals) {
    this.active = active;
    this.workspace = workspace;
    this.values = values;
    this.sources = sources;
    this.scale = scale;
  }

  /** Assembles the pivot columns, which are all that the front has so far. */
  assemblePivotColumns(): void {
    const { active, workspace } = this, { rows, columns } = active, { start, crossing, members } = columns, { place } = rows;
    this.widenFront(0);
    for (let k = 0, column = workspace.top; k < columns.size; k++, column += rows.size) {
      for (let p = start[members[k]], end = start[members[k] + 1]; p < end; p++) {
        if (place[crossing[p]] >= 0) this.storeEntry(p, crossing[p], column + place[crossing[p]]);
      }
    }
    this.assembleElements(rows, columns);
  }

  /** Assembles the columns that the pivot rows have brought. */
  assembleRest(pivots: int): void {
    const { active, workspace, sources } = this, { rows, columns } = active, { start, crossing, members } = rows, { place } = columns;
    this.widenFront(pivots);
    for (let k = 0; k < pivots; k++) {
      for (let p = start[members[k]], end = start[members[k] + 1]; p < end; p++) {
        if (place[crossing[p]] >= pivots) this.storeEntry(sources[p], members[k], workspace.top + k + place[crossing[p]] * rows.size);
      }
    }
    this.assembleElements(rows, columns);
    this.assembleElements(columns, rows);
  }

  /** Gives the front zeros in its columns from `first` on. */
  private widenFront(first: int): void {
    const { active, workspace } = this, ld = active.rows.size, width = active.columns.size;
    workspace.reserve(active.pool, ld, width, first);
    clear(workspace.memory, workspace.top + first * ld, (width - first) * ld);
  }

  private storeEntry(entry: int, row: int, at: int): void {
    this.workspace.memory[WIDTH * at] = this.values[WIDTH * entry] / this.scale[row];
    if (COMPLEX) this.workspace.memory[2 * at + 1] = this.values[2 * entry + 1] / this.scale[row];
  }

  /** From each element whose lines on the side `covering` are all in the front, moves in the lines of `other` that are there too. */
  private assembleElements(covering: Side, other: Side): void {
    const { active, workspace } = this, { rows, columns, pool } = active, takesRows = other.id === 0;
    for (let i = 0; i < covering.coveredCount; i++) {
      const element = covering.covered[i];
      if (pool[element + LIVE] === 0) continue;
      const columnCount = active.match(element, columns, !takesRows);
      if (columnCount === 0) continue;
      const rowCount = active.match(element, rows, takesRows);
      extendAdd(workspace.memory, pool[element + VALUES], pool[element + COUNT], workspace.top, rows.size,
        rows.pairs, rowCount, columns.pairs, columnCount);
    }
  }
}
