// Finds the pivots that need no update: those alone in their column or row, once the earlier ones are gone.
import { allocate, filled, type int, type Ints, oneIf, type Reals, toReal } from '../../wasm/kernels/platform.js';
import { writeTranspose } from './patterns.js';

/** The degree of a line that has its pivot. It may fall further. */
const TAKEN = -1;

/** The rows, or the columns. Line k crosses the lines `crossing[start[k] … start[k + 1] − 1]` of the other side. */
class Lines {
  size: int;
  start: Ints;
  crossing: Ints;
  /** The entries of each line that no singleton has taken. */
  degree: Ints;
  order: Ints;
  /** The singletons so far. */
  count: int = 0;
  /** The entries that went with this side's pivot lines, the pivots aside. */
  removed: int = 0;

  constructor(size: int, start: Ints, crossing: Ints, degree: Ints, order: Ints) {
    this.size = size;
    this.start = start;
    this.crossing = crossing;
    this.degree = degree;
    this.order = order;
  }

  /* @inline */ take(line: int): void {
    this.removed += this.degree[line] - 1;
    this.degree[line] = TAKEN;
    this.order[this.count++] = line;
  }

  /** Completes the order with the lines of at least `least` entries, then the others. Returns the number of the former. */
  complete(least: int): int {
    const { size, degree, order, count } = this;
    let end = count;
    for (let line = 0; line < size; line++) if (degree[line] >= least) order[end++] = line;
    for (let line = 0, at = end; at < size; line++) if (degree[line] === 0) order[at++] = line;
    return end - count;
  }
}

function countOf(wanted: int, size: int, degree: Ints): int {
  let count = 0;
  for (let line = 0; line < size; line++) count += oneIf(degree[line] === wanted);
  return count;
}

/** Takes all singletons of `own`. This makes no new singleton of `other`. */
function peelSide(own: Lines, other: Lines, queue: Ints): void {
  const { size, degree, start, crossing } = own, otherStart = other.start, otherCrossing = other.crossing, otherDegree = other.degree;
  let end = 0;
  for (let line = 0; line < size; line++) {
    queue[end] = line;
    end += oneIf(degree[line] === 1);
  }
  for (let next = 0; next < end; next++) {
    const line = queue[next];
    if (degree[line] !== 1) continue;
    let at = start[line];
    while (otherDegree[crossing[at]] < 0) at++;
    const partner = crossing[at];
    own.take(line);
    other.take(partner);
    for (let p = otherStart[partner], stop = otherStart[partner + 1]; p < stop; p++) {
      const shortened = otherCrossing[p], left = degree[shortened] - 1;
      degree[shortened] = left;
      queue[end] = shortened;
      end += oneIf(left === 1);
    }
  }
}

/** Takes the leading columns of `given` while they have a singleton. Returns how many of those are alone in their column. */
function peelLeading(columns: Lines, rows: Lines, given: Ints): int {
  let columnSingletons = 0;
  for (let k = 0; k < columns.size; k++) {
    const column = given[k], isAlone = columns.degree[column] === 1, end = columns.start[column + 1];
    let at = columns.start[column];
    while (at < end && (isAlone ? rows.degree[columns.crossing[at]] < 0 : rows.degree[columns.crossing[at]] !== 1)) at++;
    if (at === end) break;
    const row = columns.crossing[at];
    columnSingletons += oneIf(isAlone);
    columns.take(column);
    rows.take(row);
    for (let p = rows.start[row]; p < rows.start[row + 1]; p++) columns.degree[rows.crossing[p]] -= 1;
    for (let p = columns.start[column]; p < end; p++) rows.degree[columns.crossing[p]] -= 1;
  }
  return columnSingletons;
}

/** ../singletons.ts explains the arguments, and names the figures. */
export function writeSingletons(
  m: int, n: int, colptr: Ints, rowind: Ints, isWanted: boolean, hasGiven: boolean, given: Ints, least: int,
  rowOrder: Ints, columnOrder: Ints, figures: Reals,
): void {
  const rows = new Lines(m, colptr, rowind, filled(m, 0), rowOrder), columns = new Lines(n, colptr, rowind, allocate(n), columnOrder);
  const { degree } = rows;
  for (let j = 0; j < n; j++) columns.degree[j] = colptr[j + 1] - colptr[j];
  for (let p = 0, end = colptr[n]; p < end; p++) degree[rowind[p]] += 1;

  let columnSingletons = 0;
  if (isWanted && countOf(1, n, columns.degree) + countOf(1, m, degree) > 0) {
    const queue = allocate((m > n ? m : n) + 1);
    rows.start = allocate(m + 1);
    rows.crossing = allocate(colptr[n]);
    writeTranspose(m, n, colptr, rowind, rows.start, rows.crossing);
    if (!hasGiven) peelSide(columns, rows, queue);
    columnSingletons = hasGiven ? peelLeading(columns, rows, given) : columns.count;
    if (!hasGiven) peelSide(rows, columns, queue);
  }
  figures[0] = toReal(rows.count);
  figures[1] = toReal(columnSingletons);
  figures[2] = toReal(rows.complete(least));
  figures[3] = toReal(columns.complete(least));
  figures[4] = toReal(countOf(0, m, degree));
  figures[5] = toReal(countOf(0, n, columns.degree));
  figures[6] = toReal(columns.removed);
  figures[7] = toReal(rows.removed);
}
