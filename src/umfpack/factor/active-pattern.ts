// The pattern of what is left to factor: the entries of A that no pivot has reached, plus the *elements*, the dense
// contribution blocks of earlier fronts. Rows and columns are treated alike, as *lines* of one side or the other.
import type { Pattern } from '../../ordering/pattern.js';

/** The place of a line that is not in the current front, and of one that has had its pivot. */
export const ABSENT = -1, ELIMINATED = -2;

// An element is a stretch of the pool: a header, a cell for each of its rows, and a cell for each of its columns.
// Some fields of the header come in pairs, to be picked by adding a side: 0 for rows, 1 for columns.
/** Pairs: the first cell; the end of the cells; the lines not yet assembled; the last front that took in all those lines. */
export const FIRST = 0, END = 2, LIVE = 4, TAKEN_BY = 6;
/** The pivots of the front that made the element, and the offset of its values in the workspace. */
export const PIVOTS = 8, VALUES = 9;
/** The latest count of the element's lines outside the front, and when that was made. */
const OUTSIDE = 10, COUNTED_AT = 11;
export const HEADER = 12;
/** A cell has its line; its element, or 0 once assembled; and the next cell of the same line, or 0. */
export const LINE = 0, OWNER = 1, NEXT = 2, CELL = 3;

/** Degrees are estimated from at most this many entries of A, and elements, so that a dense line costs no more than others. */
const SCAN_LIMIT = 48;
const MAX_POOL = 2 ** 31 - 1;

/** The rows, or the columns. */
export class Side {
  /** Line i has the entries `start[i]` to `start[i + 1]` of A, which lie in the lines `crossing` of the other side. */
  readonly start: Int32Array;
  readonly crossing: Int32Array;
  /** Each line's position in the front, or ABSENT, or ELIMINATED. */
  readonly place: Int32Array;
  /** The first of each line's cells. */
  readonly head: Int32Array;
  /** The `size` lines of the front. */
  readonly members: Int32Array;
  size = 0;
  /** The `coveredCount` elements whose lines on this side are all in the front. */
  readonly covered: Int32Array;
  coveredCount = 0;

  constructor(readonly id: number, { columns: lines, colptr, rowind }: Pattern, maxElements: number) {
    const cells = new Int32Array(3 * lines + maxElements);
    this.start = colptr;
    this.crossing = rowind;
    this.place = cells.subarray(0, lines).fill(ABSENT);
    this.head = cells.subarray(lines, 2 * lines);
    this.members = cells.subarray(2 * lines, 3 * lines);
    this.covered = cells.subarray(3 * lines);
  }

  add(line: number): void {
    this.place[line] = this.size;
    this.members[this.size++] = line;
  }

  exchange(first: number, second: number): void {
    const { members, place } = this, line = members[first];
    place[members[first] = members[second]] = first;
    place[members[second] = line] = second;
  }
}

export class ActivePattern {
  readonly rows: Side;
  readonly columns: Side;
  /** All elements so far, in the order of their fronts. They start at 1, so that 0 can mean none. */
  pool: Int32Array;
  poolEnd = 1;
  /** The number of the current front, from 1. */
  front = 1;
  /** Advances whenever counts of lines outside the front go stale. */
  private clock = 1;

  constructor(byColumns: Pattern, byRows: Pattern, poolSize: number) {
    const maxElements = Math.min(byColumns.rows, byColumns.columns);
    this.rows = new Side(0, byRows, maxElements);
    this.columns = new Side(1, byColumns, maxElements);
    this.pool = new Int32Array(poolSize);
  }

  /**
   * Adds to the front every line of `other` that crosses `line` of `own`. If that would make more than `limit` of them,
   * it adds none and returns false.
   */
  gather(own: Side, line: number, other: Side, limit: number): boolean {
    const { pool, front } = this, { start, crossing } = own, { place, members, covered, id } = other;
    let { size, coveredCount } = other;
    this.clock++;
    for (let p = start[line], end = start[line + 1]; p < end; p++) {
      const crossed = crossing[p];
      if (place[crossed] === ABSENT) members[place[crossed] = size++] = crossed;
    }
    for (let cell = own.head[line]; cell !== 0 && size <= limit; cell = pool[cell + NEXT]) {
      const element = pool[cell + OWNER];
      if (element === 0 || pool[element + LIVE] === 0 || pool[element + TAKEN_BY + id] === front) continue;
      pool[element + TAKEN_BY + id] = front;
      covered[coveredCount++] = element;
      for (let at = pool[element + FIRST + id], end = pool[element + END + id]; at < end; at += CELL) {
        const crossed = pool[at + LINE];
        if (place[crossed] === ABSENT && pool[at + OWNER] !== 0) members[place[crossed] = size++] = crossed;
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

  /** Whether `column` has an entry in a row of the front, as far as a short look tells. */
  meetsFront(column: number): boolean {
    const { pool, front } = this, { start, crossing, head } = this.columns, { place } = this.rows;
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
  degree(own: Side, line: number, other: Side, enough: number): number {
    const { pool, front } = this, { start, crossing, head } = own, { place, id } = other;
    let degree = start[line + 1] - start[line];
    if (degree <= SCAN_LIMIT) for (let p = start[line], end = start[line + 1]; p < end; p++) if (place[crossing[p]] !== ABSENT) degree--;
    for (let cell = head[line], previous = 0, seen = 0; cell !== 0 && degree <= enough; cell = pool[cell + NEXT]) {
      const element = pool[cell + OWNER];
      if (element === 0 || pool[element + LIVE] === 0) {
        if (previous === 0) head[line] = pool[cell + NEXT];
        else pool[previous + NEXT] = pool[cell + NEXT];
        continue;
      }
      if (++seen > SCAN_LIMIT) return degree + place.length;
      previous = cell;
      if (pool[element + TAKEN_BY + id] !== front) degree += this.linesOutside(element, other);
    }
    return degree;
  }

  private linesOutside(element: number, { place, id, size }: Side): number {
    const { pool } = this, now = (2 * this.clock + id) | 0;
    if (size === 0) return pool[element + LIVE + id];
    if (pool[element + COUNTED_AT] === now) return pool[element + OUTSIDE];
    let count = 0;
    for (let at = pool[element + FIRST + id], end = pool[element + END + id]; at < end; at += CELL) {
      if (place[pool[at + LINE]] === ABSENT && pool[at + OWNER] !== 0) count++;
    }
    pool[element + COUNTED_AT] = now;
    return pool[element + OUTSIDE] = count;
  }

  /**
   * Lists, from `to[at]` on, a pair for each live line of `element` on `side` that is in the front: its position in the
   * element, and its place in the front. With `retire`, the element loses those lines. Returns the number of pairs.
   */
  match(element: number, { place, id }: Side, retire: boolean, to: Int32Array, at: number): number {
    const { pool } = this;
    let count = 0;
    for (let cell = pool[element + FIRST + id], end = pool[element + END + id], position = 0; cell < end; cell += CELL, position++) {
      const target = place[pool[cell + LINE]];
      if (target < 0 || pool[cell + OWNER] === 0) continue;
      to[at + 2 * count] = position;
      to[at + 2 * count++ + 1] = target;
      if (retire) pool[cell + OWNER] = 0;
    }
    if (retire && (pool[element + LIVE + id] -= count) === 0) pool[element + LIVE] = 0; // no live rows: the mark of a dead element
    return count;
  }

  /** Ends the front, whose first `pivots` rows and columns are eliminated. Returns the element that the rest becomes. */
  closeFront(pivots: number): number {
    const { rows, columns } = this, element = this.poolEnd, isEmpty = rows.size === pivots || columns.size === pivots;
    const needed = element + HEADER + CELL * (rows.size + columns.size - 2 * pivots);
    if (needed > this.pool.length) this.growPool(needed);
    this.pool[element + PIVOTS] = pivots;
    this.poolEnd += HEADER;
    this.closeSide(rows, pivots, element, isEmpty);
    this.closeSide(columns, pivots, element, isEmpty);
    this.front++;
    return element;
  }

  private closeSide(side: Side, pivots: number, element: number, isEmpty: boolean): void {
    const { pool } = this, { members, place, head, size, id } = side;
    let cell = pool[element + FIRST + id] = this.poolEnd;
    for (let k = 0; k < pivots; k++) place[members[k]] = ELIMINATED;
    for (let k = pivots; k < size; k++, cell += CELL) {
      const line = pool[cell + LINE] = members[k];
      place[line] = ABSENT;
      if (isEmpty) continue;
      let next = head[line];
      while (next !== 0 && (pool[next + OWNER] === 0 || pool[pool[next + OWNER] + LIVE] === 0)) next = pool[next + NEXT];
      pool[cell + OWNER] = element;
      pool[cell + NEXT] = next;
      head[line] = cell;
    }
    this.poolEnd = pool[element + END + id] = cell;
    pool[element + LIVE + id] = isEmpty ? 0 : size - pivots;
    side.size = side.coveredCount = 0;
  }

  private growPool(needed: number): void {
    if (needed > MAX_POOL) throw new RangeError('the pattern of the factors is too large');
    const pool = new Int32Array(Math.min(MAX_POOL, 2 * needed));
    pool.set(this.pool.subarray(0, this.poolEnd));
    this.pool = pool;
  }
}

/** The lines that an element was made with, on one side. */
export function extent(pool: Int32Array, element: number, side: number): number {
  return ((pool[element + END + side] - pool[element + FIRST + side]) / CELL) | 0;
}
