// Decides which columns each front eliminates. The analysis fixes the order of the columns, up to exchanges within its
// own fronts; how many go into one dense block depends on the patterns that the pivots so far have left.
import { invertPermutation, type Pattern } from '../../ordering/pattern.js';
import { largestFront } from '../analysis/front-tree.js';
import { UMFPACK_STRATEGY_UNSYMMETRIC } from '../constants.js';
import type { Analysis } from '../objects.js';
import { ActivePattern, CELL, ELIMINATED, END, extent, FIRST, HEADER, LINE, PIVOTS } from './active-pattern.js';

/** A block may hold this many zeros, or this share of zeros, for the sake of more pivots. */
export const FREE_ZEROS = 8, ZERO_SHARE = 0.1;
/** The columns among which the order is refined. */
const CANDIDATES = 8;
const NO_LIMIT = 2 ** 30 - 1;

export class FrontPlanner {
  readonly active: ActivePattern;
  /** The pivot rows and columns so far, and their number. */
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  done = 0;
  /** The pivots of the current front. */
  pivots = 0;
  offDiagonalPivots = 0;

  /** The columns in the order in which they come up, and the position of the next. */
  private readonly queue: Int32Array;
  private next = 0;
  /** The analysis's front that holds position `next`, and where it ends. */
  private treeNode = -1;
  private treeNodeEnd: number;
  /** Each column's preferred row, complemented if it took the place of a rejected diagonal; and the inverse map. */
  private readonly diagonalRow: Int32Array;
  private readonly diagonalColumn: Int32Array;
  private readonly prefersDiagonal: boolean;
  private readonly maxRows: number;
  private readonly maxColumns: number;
  /** Rows from this position of the initial order on are all eliminated. */
  private spareEnd: number;

  constructor(private readonly analysis: Analysis, byColumns: Pattern, byRows: Pattern, expectedIndices: number) {
    const { rows, columns, rowOrder, columnOrder } = analysis;
    this.active = new ActivePattern(byColumns, byRows, HEADER * columns + CELL * expectedIndices);
    this.rowOrder = new Int32Array(rows);
    this.columnOrder = new Int32Array(columns);
    this.queue = analysis.fixQ < 0 ? columnOrder.slice() : columnOrder;
    this.treeNodeEnd = analysis.singletons;
    this.prefersDiagonal = analysis.strategy !== UMFPACK_STRATEGY_UNSYMMETRIC;
    const cells = new Int32Array(this.prefersDiagonal ? 2 * columns : 0);
    this.diagonalRow = cells.subarray(0, columns);
    this.diagonalColumn = cells.subarray(columns);
    if (this.prefersDiagonal) for (let k = 0; k < columns; k++) this.diagonalColumn[this.diagonalRow[columnOrder[k]] = rowOrder[k]] = columnOrder[k];
    ({ rows: this.maxRows, columns: this.maxColumns } = largestFront(analysis.tree));
    this.spareEnd = rows;
  }

  /** Chooses the pivot columns of the next front, and finds its rows. Returns false when no pivot is left. */
  openFront(): boolean {
    const { active, analysis } = this, { rows, columns } = active;
    while (rows.size === 0) { // a column with no rows left gets no pivot, unless it must keep its position
      if (this.next === analysis.columns || this.done === analysis.rows) return false;
      const column = this.upcomingColumn();
      this.next++;
      active.gather(columns, column, rows, NO_LIMIT);
      if (rows.size === 0 && analysis.fixQ > 0) rows.add(this.spareRow());
      if (rows.size > 0) columns.add(column);
    }
    if (this.next > analysis.singletons) this.addColumns();
    this.pivots = columns.size;
    for (let k = 0; k < this.pivots; k++) { // most preferred rows become pivots, and now is the cheap time to move them
      const place = this.preferredPlace(k);
      if (place > k) rows.exchange(k, place);
    }
    return true;
  }

  /** Takes in further columns while they bring few new rows. */
  private addColumns(): void {
    const { active, analysis } = this, { rows, columns } = active;
    for (let zeros = 0; this.next < analysis.columns && columns.size < rows.size;) {
      const column = this.upcomingColumn(), pivots = columns.size, before = rows.size;
      if (pivots + analysis.rowLengths[this.next] > this.maxColumns) return;
      if (this.prefersDiagonal ? rows.place[this.preferredRow(column)] < 0 : !active.meetsFront(column)) return;
      const allowed = Math.max(this.prefersDiagonal ? FREE_ZEROS : FREE_ZEROS / 2, ZERO_SHARE * pivots * before) - zeros;
      if (!active.gather(columns, column, rows, Math.min(this.maxRows, before + ((allowed / pivots) | 0)))) return;
      zeros += pivots * (rows.size - before);
      columns.add(column);
      this.next++;
    }
  }

  /** The column at position `next`, after any refinement has moved the best candidate there. */
  private upcomingColumn(): number {
    const { queue, next, active, analysis } = this;
    if (analysis.fixQ >= 0 || next < analysis.singletons) return queue[next];
    while (next >= this.treeNodeEnd) this.treeNodeEnd += analysis.tree.pivots[++this.treeNode];
    const end = Math.min(this.treeNodeEnd, next + CANDIDATES);
    if (end === next + 1) return queue[next];
    let best = next, least = NO_LIMIT;
    for (let k = next; k < end && least > 0; k++) {
      const degree = active.degree(active.columns, queue[k], active.rows, least);
      if (degree < least) {
        best = k;
        least = degree;
      }
    }
    const column = queue[best];
    for (let k = best; k > next; k--) queue[k] = queue[k - 1];
    return queue[next] = column;
  }

  /** The row that the initial order needs last. */
  private spareRow(): number {
    const { rowOrder } = this.analysis;
    while (this.active.rows.place[rowOrder[this.spareEnd - 1]] === ELIMINATED) this.spareEnd--;
    return rowOrder[this.spareEnd - 1];
  }

  private preferredRow(column: number): number {
    const row = this.diagonalRow[column];
    return row < 0 ? ~row : row;
  }

  /** Whether the front's one pivot is a singleton. */
  isSingleton(): boolean {
    return this.next <= this.analysis.singletons;
  }

  /** The place of the row that pivot k should have if its value allows; negative if there is none in the front. */
  preferredPlace(k: number): number {
    const { rows, columns } = this.active;
    if (this.isSingleton()) return rows.place[this.analysis.rowOrder[this.next - 1]];
    return this.prefersDiagonal ? rows.place[this.preferredRow(columns.members[k])] : -1;
  }

  /** Whether pivot k's preferred row is the one that the analysis gave it. */
  hasFirstDiagonal(k: number): boolean {
    return this.diagonalRow[this.active.columns.members[k]] >= 0;
  }

  /** Makes the row at `place` the front's pivot row k, and adds its columns to the front. */
  acceptPivot(k: number, place: number): void {
    const { active } = this, { rows, columns } = active, row = rows.members[place], column = columns.members[k];
    if (place !== k) rows.exchange(k, place);
    this.rowOrder[this.done] = row;
    this.columnOrder[this.done++] = column;
    active.gather(rows, row, columns, NO_LIMIT);
    if (!this.prefersDiagonal || row === this.preferredRow(column)) return;
    // The column that loses its diagonal gets the row that was passed over, which restores the symmetry of what is left.
    const passedOver = this.preferredRow(column), deprived = this.diagonalColumn[row];
    this.diagonalRow[deprived] = ~passedOver;
    this.diagonalColumn[passedOver] = deprived;
    this.offDiagonalPivots++;
  }

  /** Completes both orders, and returns the pattern of the factors. Each pivot that was not found is a block that holds one zero. */
  finish(): { shapes: Int32Array; indices: Int32Array } {
    const { active, analysis, done } = this, { pool, poolEnd, rows, columns } = active;
    let lastRow = done, lastColumn = done;
    for (let k = 0; lastRow < analysis.rows; k++) if (rows.place[analysis.rowOrder[k]] !== ELIMINATED) this.rowOrder[lastRow++] = analysis.rowOrder[k];
    for (let k = 0; lastColumn < analysis.columns; k++) if (columns.place[this.queue[k]] !== ELIMINATED) this.columnOrder[lastColumn++] = this.queue[k];

    const rowPosition = invertPermutation(this.rowOrder), columnPosition = invertPermutation(this.columnOrder), fronts = active.front - 1;
    const shapes = new Int32Array(3 * (fronts + Math.min(analysis.rows, analysis.columns) - done));
    const indices = new Int32Array((poolEnd - 1 - HEADER * fronts) / CELL);
    let shape = 0, index = 0;
    for (let element = 1; element < poolEnd; element = pool[element + END + 1]) {
      shapes[shape++] = pool[element + PIVOTS];
      shapes[shape++] = extent(pool, element, 0);
      shapes[shape++] = extent(pool, element, 1);
      let cell = pool[element + FIRST];
      for (const end = pool[element + END]; cell < end; cell += CELL) indices[index++] = rowPosition[pool[cell + LINE]];
      for (const end = pool[element + END + 1]; cell < end; cell += CELL) indices[index++] = columnPosition[pool[cell + LINE]];
    }
    for (; shape < shapes.length; shape += 3) shapes[shape] = 1;
    return { shapes, indices };
  }
}
