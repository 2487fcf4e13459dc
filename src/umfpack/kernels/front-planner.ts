// Decides which columns each front eliminates. The analysis fixes the order of the columns, up to exchanges within its
// own fronts; how many go into one dense block depends on the patterns that the pivots so far have left.
import { allocate, copy, type int, type Ints, larger, smaller, toInt, toReal } from '../../wasm/kernels/platform.js';
import type { ActivePattern } from './active-pattern.js';
import { CELL, COUNT, FIRST, FREE_ZEROS, LINE, PIVOTS, ZERO_SHARE } from './layout.js';
import type { Plan } from './plan.js';
import { ELIMINATED, type Side } from './side.js';

/** The columns among which the order is refined. */
const CANDIDATES = 8;
export const NO_LIMIT = 0x3fffffff;

export class FrontPlanner {
  active: ActivePattern;
  plan: Plan;
  /** The pivot rows and columns so far, and their number. */
  rowOrder: Ints;
  columnOrder: Ints;
  done: int = 0;
  /** The pivots of the current front. */
  pivots: int = 0;
  offDiagonalPivots: int = 0;
  /** The leading singletons that have needed no front. */
  plainSingletons: int = 0;
  /** The indices of the factors, once they are finished. */
  indexCount: int = 0;
  /** The columns in the order in which they come up, and the position of the next. */
  queue: Ints;
  next: int = 0;
  /** The analysis's front that holds position `next`, and where it ends. */
  treeNode: int = -1;
  treeNodeEnd: int;
  /** Each column's preferred row, complemented if it took the place of a rejected diagonal; and the inverse map. */
  diagonalRow: Ints;
  diagonalColumn: Ints;
  /** Rows from this position of the initial order on are all eliminated. */
  spareEnd: int;

  constructor(active: ActivePattern, plan: Plan) {
    const rows = active.rows.lines, columns = active.columns.lines, diagonals = plan.prefersDiagonal ? columns : 0;
    const queue = allocate(columns), diagonalRow = allocate(diagonals), diagonalColumn = allocate(diagonals);
    copy(columns, plan.columnOrder, queue);
    for (let k = 0; k < diagonals; k++) {
      diagonalRow[queue[k]] = plan.rowOrder[k];
      diagonalColumn[plan.rowOrder[k]] = queue[k];
    }
    this.active = active;
    this.plan = plan;
    this.rowOrder = allocate(rows);
    this.columnOrder = allocate(columns);
    this.queue = queue;
    this.treeNodeEnd = plan.singletons;
    this.diagonalRow = diagonalRow;
    this.diagonalColumn = diagonalColumn;
    this.spareEnd = rows;
  }

  /** The most cells of the pool, and values, that the next singleton takes; 0 if the next pivot needs a front. */
  /* @inline */ roomForSingleton(): int {
    const { active, plan, next } = this, { rows, columns } = active;
    if (next !== this.plainSingletons || next >= plan.singletons) return 0;
    const row = plan.rowOrder[next], column = plan.columnOrder[next];
    const room = rows.start[row + 1] - rows.start[row] + columns.start[column + 1] - columns.start[column];
    return room < active.capacity - active.poolEnd ? room : 0;
  }

  /** Takes the next singleton without a front. In the pool it has these two counts, and then those lines. */
  /* @inline */ acceptSingleton(below: int, beyond: int): void {
    const { active, plan, next } = this, { pool, poolEnd } = active, row = plan.rowOrder[next], column = plan.columnOrder[next];
    pool[poolEnd] = below;
    pool[poolEnd + 1] = beyond;
    active.poolEnd += 2 + below + beyond;
    active.front++;
    active.rows.place[row] = ELIMINATED;
    active.columns.place[column] = ELIMINATED;
    this.rowOrder[next] = row;
    this.columnOrder[next] = column;
    this.next = this.done = this.plainSingletons = next + 1;
  }

  /** Chooses the pivot columns of the next front, and finds its rows. Returns false when no pivot is left. */
  openFront(): boolean {
    const { active, plan } = this, { rows, columns } = active;
    let isStranded = false;
    while (rows.size === 0) { // a column with no rows left gets no pivot, unless it must keep its position
      if (this.next === columns.lines || this.done === rows.lines) return false;
      const column = this.upcomingColumn();
      this.next++;
      active.gather(columns, column, rows, NO_LIMIT);
      isStranded = rows.size === 0 && plan.fixQ > 0;
      if (isStranded) rows.add(this.spareRow());
      if (rows.size > 0) columns.add(column);
    }
    if (!this.isSingleton() && !isStranded) this.addColumns();
    this.pivots = columns.size;
    for (let k = 0; k < this.pivots; k++) { // most preferred rows become pivots, and now is the cheap time to move them
      const place = this.preferredPlace(k);
      if (place > k) rows.exchange(k, place);
    }
    return true;
  }

  /** Takes in further columns while they bring few new rows. Zeros mislead the search for sparse rows, so that gets fewer. */
  private addColumns(): void {
    const { active, plan } = this, { rows, columns } = active, freeZeros = plan.prefersDiagonal ? FREE_ZEROS : FREE_ZEROS >> 1;
    for (let zeros = 0; this.next < columns.lines && columns.size < rows.size;) {
      const column = this.upcomingColumn(), pivots = columns.size, before = rows.size;
      if (pivots + plan.rowLengths[this.next] > plan.maxColumns) return;
      if (plan.prefersDiagonal ? rows.place[this.preferredRow(column)] < 0 : !active.meetsFront(column)) return;
      const allowed = larger(freeZeros, toInt(ZERO_SHARE * toReal(pivots) * toReal(before))) - zeros;
      if (!active.gather(columns, column, rows, smaller(plan.maxRows, before + toInt(toReal(allowed) / toReal(pivots))))) return;
      zeros += pivots * (rows.size - before);
      columns.add(column);
      this.next++;
    }
  }

  /** The column at position `next`, after any refinement has moved the best candidate there. */
  private upcomingColumn(): int {
    const { queue, next, active, plan } = this;
    if (plan.fixQ >= 0 || next < plan.singletons) return queue[next];
    while (next >= this.treeNodeEnd) this.treeNodeEnd += plan.frontPivots[++this.treeNode];
    const end = smaller(this.treeNodeEnd, next + CANDIDATES);
    if (end === next + 1) return queue[next];
    let best = next, least = NO_LIMIT;
    for (let k = next; k < end && least > 0; k++) {
      const degree = active.degree(active.columns, queue[k], active.rows, least - 1);
      if (degree < least) {
        best = k;
        least = degree;
      }
    }
    const column = queue[best];
    for (let k = best; k > next; k--) queue[k] = queue[k - 1];
    queue[next] = column;
    return column;
  }

  /** The row that the initial order needs last. */
  private spareRow(): int {
    while (this.active.rows.place[this.plan.rowOrder[this.spareEnd - 1]] === ELIMINATED) this.spareEnd--;
    return this.plan.rowOrder[this.spareEnd - 1];
  }

  private preferredRow(column: int): int {
    const row = this.diagonalRow[column];
    return row < 0 ? ~row : row;
  }

  /** Whether the front's one pivot is a singleton. */
  isSingleton(): boolean {
    return this.next <= this.plan.singletons;
  }

  /** The place of the row that pivot k should have if its value allows; negative if there is none in the front. */
  preferredPlace(k: int): int {
    const { active, plan } = this, { rows, columns } = active;
    if (this.isSingleton()) return rows.place[plan.rowOrder[this.next - 1]];
    return plan.prefersDiagonal ? rows.place[this.preferredRow(columns.members[k])] : -1;
  }

  /** Whether pivot k's preferred row is the one that the analysis gave it. */
  hasFirstDiagonal(k: int): boolean {
    return this.diagonalRow[this.active.columns.members[k]] >= 0;
  }

  /** Makes the row at `place` the front's pivot row k, and adds its columns to the front. */
  acceptPivot(k: int, place: int): void {
    const { active } = this, { rows, columns } = active, row = rows.members[place], column = columns.members[k];
    if (place !== k) rows.exchange(k, place);
    this.rowOrder[this.done] = row;
    this.columnOrder[this.done++] = column;
    active.gather(rows, row, columns, NO_LIMIT);
    if (!this.plan.prefersDiagonal || row === this.preferredRow(column)) return;
    // The column that loses its diagonal gets the row that was passed over, which restores the symmetry of what is left.
    const passedOver = this.preferredRow(column), deprived = this.diagonalColumn[row];
    this.diagonalRow[deprived] = ~passedOver;
    this.diagonalColumn[passedOver] = deprived;
    this.offDiagonalPivots++;
  }

  /** Appends to `order` the lines that got no pivot, as `initial` has them. Each line's place becomes its position in `order`. */
  private completeOrder(side: Side, initial: Ints, order: Ints): void {
    const { place, lines } = side;
    for (let k = 0, end = this.done; end < lines; k++) if (place[initial[k]] !== ELIMINATED) order[end++] = initial[k];
    for (let k = 0; k < lines; k++) place[order[k]] = k;
  }

  /** Completes both orders, turns the pool into the indices of the factors, and returns the shapes of their blocks. */
  finish(): Ints {
    const { active } = this, { pool, poolEnd, rows, columns } = active;
    this.completeOrder(rows, this.plan.rowOrder, this.rowOrder);
    this.completeOrder(columns, this.queue, this.columnOrder);
    const shapes = allocate(3 * active.front);
    let shape = 0, index = 0;
    for (let element = 1; element < poolEnd;) { // the indices overwrite the pool, always behind what is still to be read
      const isPlain = shape < 3 * this.plainSingletons, counts = isPlain ? element : element + COUNT, step = isPlain ? 1 : CELL;
      const below = pool[counts], beyond = pool[counts + 1];
      shapes[shape++] = isPlain ? 1 : pool[element + PIVOTS];
      shapes[shape++] = below;
      shapes[shape++] = beyond;
      let cell = isPlain ? element + 2 : pool[element + FIRST];
      for (let i = 0, { place } = rows; i < below; i++, cell += step) pool[index++] = place[pool[cell + LINE]];
      for (let j = 0, { place } = columns; j < beyond; j++, cell += step) pool[index++] = place[pool[cell + LINE]];
      element = cell;
    }
    this.indexCount = index;
    return shapes;
  }
}
