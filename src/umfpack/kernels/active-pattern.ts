// The pattern of what is left to factor: the entries of A that no pivot has reached, plus the *elements*, the dense
// contribution blocks of earlier fronts. An element with no live rows is dead.
import { allocate, checkedSize, copy, type int, type Ints, toReal } from '../../wasm/kernels/platform.js';
import { CELL, COUNT, COUNTED_AT, FIRST, HEADER, LINE, LIVE, NEXT, OUTSIDE, OWNER, PIVOTS, TAKEN_BY } from './layout.js';
import { ABSENT, ELIMINATED, isFarMore, type Side } from './side.js';

/** Degrees are estimated from at most this many entries of A, and elements, so that a dense line costs no more than others. */
const SCAN_LIMIT = 48;

export class ActivePattern {
  rows: Side;
  columns: Side;
  /** All elements so far, in the order of their fronts. They start at 1, so that 0 can mean none. */
  pool: Ints;
  poolEnd: int = 1;
  capacity: int;
  /** The number of the current front, from 1. */
  front: int = 1;
  /** Advances whenever counts of lines outside the front go stale. */
  clock: int = 1;

  constructor(rows: Side, columns: Side, capacity: int) {
    this.rows = rows;
    this.columns = columns;
    this.capacity = capacity;
    this.pool = allocate(capacity);
  }

  /**
   * Adds to the front every line of `other` that crosses `line` of `own`. If that would make more than `limit` of them,
   * it adds none and returns false.
   */
  gather(own: Side, line: int, other: Side, limit: int): boolean {
    const { pool, front } = this, { start, crossing } = own, { place, members, covered, id } = other;
    let { size, coveredCount } = other;
    this.clock++;
    for (let p = start[line], end = start[line + 1]; p < end; p++) {
      const crossed = crossing[p];
      if (place[crossed] !== ABSENT) continue;
      place[crossed] = size;
      members[size++] = crossed;
    }
    for (let cell = own.head[line]; cell !== 0 && size <= limit; cell = pool[cell + NEXT]) {
      const element = pool[cell + OWNER];
      if (element === 0 || pool[element + LIVE] === 0 || pool[element + TAKEN_BY + id] === front) continue;
      pool[element + TAKEN_BY + id] = front;
      covered[coveredCount++] = element;
      for (let at = pool[element + FIRST + id], end = at + CELL * pool[element + COUNT + id]; at < end; at += CELL) {
        const crossed = pool[at + LINE];
        if (place[crossed] !== ABSENT || pool[at + OWNER] === 0) continue;
        place[crossed] = size;
        members[size++] = crossed;
      }
    }
    if (size <= limit) {
      other.size = size;
      other.coveredCount = coveredCount;
      return true;
    }
    while (size > other.size) place[members[--size]] = ABSENT;
    while (coveredCount > other.coveredCount) pool[covered[--coveredCount] + TAKEN_BY + id] = 0;
    return false;
  }

  /** Whether `column` has an entry of A in a row of the front, or belongs to an element whose rows are all there. */
  meetsFront(column: int): boolean {
    const { pool, front, rows, columns } = this, { start, crossing, head } = columns, { place } = rows;
    for (let p = start[column], end = start[column + 1]; p < end; p++) if (place[crossing[p]] >= 0) return true;
    for (let cell = head[column]; cell !== 0; cell = pool[cell + NEXT]) {
      if (pool[cell + OWNER] !== 0 && pool[pool[cell + OWNER] + TAKEN_BY] === front) return true;
    }
    return false;
  }

  /**
   * An approximate external degree: an upper bound on the lines that {@link gather} would add, which counts a line once
   * for each element that has it. It stops early when the count passes `enough`.
   */
  degree(own: Side, line: int, other: Side, enough: int): int {
    const { pool, front } = this, { start, crossing, head } = own, { place, id } = other;
    let degree = start[line + 1] - start[line];
    if (degree <= SCAN_LIMIT) for (let p = start[line], end = start[line + 1]; p < end; p++) degree -= place[crossing[p]] === ABSENT ? 0 : 1;
    for (let cell = head[line], previous = 0, seen = 0; cell !== 0 && degree <= enough; cell = pool[cell + NEXT]) {
      const element = pool[cell + OWNER];
      if (element === 0 || pool[element + LIVE] === 0) {
        if (previous === 0) head[line] = pool[cell + NEXT];
        else pool[previous + NEXT] = pool[cell + NEXT];
        continue;
      }
      if (++seen > SCAN_LIMIT) return degree + other.lines;
      previous = cell;
      if (pool[element + TAKEN_BY + id] !== front) degree += this.linesOutside(element, other);
    }
    return degree;
  }

  private linesOutside(element: int, side: Side): int {
    const { pool } = this, { place, id } = side, now = (this.clock << 1) | id;
    if (side.size === 0 || this.dwarfsFront(element, side)) return pool[element + LIVE + id];
    if (pool[element + COUNTED_AT] === now) return pool[element + OUTSIDE];
    let count = 0;
    for (let at = pool[element + FIRST + id], end = at + CELL * pool[element + COUNT + id]; at < end; at += CELL) {
      if (place[pool[at + LINE]] === ABSENT && pool[at + OWNER] !== 0) count++;
    }
    pool[element + COUNTED_AT] = now;
    pool[element + OUTSIDE] = count;
    return count;
  }

  /** Whether the element has so many more lines than the front that reading them all would be the main cost. */
  private dwarfsFront(element: int, side: Side): boolean {
    return isFarMore(this.pool[element + COUNT + side.id], side.size);
  }

  /** Fills the side's `pairs` with the live lines of `element` that are in the front, and counts them. With `retire`, it loses them. */
  match(element: int, side: Side, retire: boolean): int {
    const { pool } = this, { pairs, id } = side;
    let count = this.dwarfsFront(element, side) ? this.matchFromFront(element, side) : -1;
    if (count < 0) count = this.matchFromElement(element, side);
    if (!retire) return count;
    pool[element + LIVE + id] -= count;
    if (pool[element + LIVE + id] === 0) pool[element + LIVE] = 0;
    else for (let i = 0, first = pool[element + FIRST + id]; i < count; i++) pool[first + CELL * pairs[2 * i] + OWNER] = 0;
    return count;
  }

  private matchFromElement(element: int, side: Side): int {
    const { pool } = this, { place, pairs, id } = side;
    let count = 0;
    for (let position = 0, lines = pool[element + COUNT + id], cell = pool[element + FIRST + id]; position < lines; position++, cell += CELL) {
      const target = place[pool[cell + LINE]];
      if (target < 0 || pool[cell + OWNER] === 0) continue;
      pairs[2 * count] = position;
      pairs[2 * count + 1] = target;
      count++;
    }
    return count;
  }

  /** Looks for the element among the cells of each line of the front. Gives up, with -1, if that is no shorter. */
  private matchFromFront(element: int, side: Side): int {
    const { pool } = this, { members, head, pairs, id } = side, first = pool[element + FIRST + id];
    let count = 0, steps = pool[element + COUNT + id];
    for (let target = 0; target < side.size; target++) {
      let cell = head[members[target]];
      while (cell >= first && pool[cell + OWNER] !== element) { // later elements come first
        if (--steps < 0) return -1;
        cell = pool[cell + NEXT];
      }
      if (cell < first) continue;
      pairs[2 * count] = ((cell - first) / CELL) | 0;
      pairs[2 * count + 1] = target;
      count++;
    }
    return count;
  }

  /** Ends the front, whose first `pivots` rows and columns are eliminated. Returns the element that the rest becomes. */
  closeFront(pivots: int): int {
    const { rows, columns } = this, element = this.poolEnd, isEmpty = rows.size === pivots || columns.size === pivots;
    const cells = HEADER + CELL * (rows.size + columns.size - 2 * pivots);
    if (cells > this.capacity - element) {
      const full = this.pool;
      this.capacity = checkedSize(1.5 * (toReal(element) + toReal(cells)));
      this.pool = allocate(this.capacity);
      copy(element, full, this.pool);
    }
    this.pool[element + PIVOTS] = pivots;
    this.pool[element + COUNTED_AT] = 0;
    this.poolEnd += HEADER;
    this.closeSide(rows, pivots, element, isEmpty);
    this.closeSide(columns, pivots, element, isEmpty);
    this.front++;
    return element;
  }

  private closeSide(side: Side, pivots: int, element: int, isEmpty: boolean): void {
    const { pool } = this, { members, place, head, size, id } = side;
    let cell = this.poolEnd;
    pool[element + FIRST + id] = cell;
    pool[element + COUNT + id] = size - pivots;
    pool[element + LIVE + id] = isEmpty ? 0 : size - pivots;
    pool[element + TAKEN_BY + id] = 0;
    for (let k = 0; k < pivots; k++) place[members[k]] = ELIMINATED;
    for (let k = pivots; k < size; k++, cell += CELL) {
      const line = members[k];
      pool[cell + LINE] = line;
      place[line] = ABSENT;
      if (isEmpty) continue;
      let next = head[line];
      while (next !== 0 && (pool[next + OWNER] === 0 || pool[pool[next + OWNER] + LIVE] === 0)) next = pool[next + NEXT];
      pool[cell + OWNER] = element;
      pool[cell + NEXT] = next;
      head[line] = cell;
    }
    this.poolEnd = cell;
    side.size = 0;
    side.coveredCount = 0;
  }
}
