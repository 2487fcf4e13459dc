// Finds the pivots that need no update: those alone in their column or row, once the earlier ones are gone.
import { type Pattern, transposePattern } from '../../ordering/pattern.js';

/** The degree of a line that has its pivot. */
const TAKEN = -1;

/** A's lines, sorted into singletons, those of the remainder S, and empty ones. */
export interface Peeling {
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** All singletons, and those that are alone in their column. */
  readonly singletons: number;
  readonly columnSingletons: number;
  readonly emptyRows: number;
  readonly emptyColumns: number;
  /** S. Its line k is line `singletons + k` of the orders. */
  readonly remainder: Pattern;
  /** Where each entry of S is in A; undefined if S is A. */
  readonly sources: Int32Array | undefined;
  /** Whether S has the same rows of A as columns, so that its diagonal is A's. */
  readonly keepsDiagonal: boolean;
  /** The entries that the singletons put off the diagonals of L and U. */
  readonly lowerEntries: number;
  readonly upperEntries: number;
}

export interface PeelOptions {
  readonly wantsSingletons: boolean;
  /** A column order to respect: only its leading columns can be singletons. */
  readonly given: Int32Array | undefined;
  /** Whether empty lines stay in S, and so keep their position. */
  readonly keepsEmpty: boolean;
}

/** The rows, or the columns. */
class Lines {
  /** The entries of each line that no singleton has taken. */
  readonly degree: Int32Array;
  readonly order: Int32Array;
  /** The singletons so far. */
  count = 0;
  /** The entries that went with this side's pivot lines, the pivots aside. */
  removed = 0;

  constructor(n: number) {
    this.degree = new Int32Array(n);
    this.order = new Int32Array(n);
  }

  /** The first of these lines that has no pivot, and an entry in column `line` of `crossing`. */
  partner({ colptr, rowind }: Pattern, line: number): number {
    let p = colptr[line];
    while (this.degree[rowind[p]] === TAKEN) p++;
    return rowind[p];
  }

  take(line: number): void {
    this.removed += this.degree[line] - 1;
    this.degree[line] = TAKEN;
    this.order[this.count++] = line;
  }

  /** Takes from these lines their entries in column `line` of `crossing`. Those left with one go to `queue`. */
  shorten({ colptr, rowind }: Pattern, line: number, queue?: number[]): void {
    for (let p = colptr[line], { degree } = this; p < colptr[line + 1]; p++) {
      if (degree[rowind[p]] !== TAKEN && --degree[rowind[p]] === 1) queue?.push(rowind[p]);
    }
  }

  /** Completes the order with the lines of at least `least` entries, then the others. Returns the number of the former. */
  complete(least: number): number {
    const { degree, order, count } = this;
    let end = count;
    for (let line = 0; line < degree.length; line++) if (degree[line] >= least) order[end++] = line;
    for (let line = 0, at = end; at < order.length; line++) if (degree[line] === 0) order[at++] = line;
    return end - count;
  }

  countEmpty(): number {
    let empty = 0;
    for (let line = 0; line < this.degree.length; line++) if (this.degree[line] === 0) empty++;
    return empty;
  }
}

/** Takes all singletons of `own`, whose lines are the columns of `pattern`. This makes no new singleton of `other`. */
function peelSide(own: Lines, pattern: Pattern, other: Lines, transposed: Pattern): number {
  const queue: number[] = [], before = own.count;
  for (let line = 0; line < pattern.columns; line++) if (own.degree[line] === 1) queue.push(line);
  for (const line of queue) {
    if (own.degree[line] !== 1) continue;
    const partner = other.partner(pattern, line);
    own.take(line);
    other.take(partner);
    own.shorten(transposed, partner, queue);
  }
  return own.count - before;
}

/** Takes the leading columns of `given` while they have a singleton. Returns how many of those are alone in their column. */
function peelLeading(columns: Lines, a: Pattern, rows: Lines, transposed: Pattern, given: Int32Array): number {
  let columnSingletons = 0;
  for (const column of given) {
    const isAlone = columns.degree[column] === 1, entries = a.rowind.subarray(a.colptr[column], a.colptr[column + 1]);
    const row = isAlone ? rows.partner(a, column) : entries.find((i) => rows.degree[i] === 1);
    if (row === undefined) break;
    if (isAlone) columnSingletons++;
    columns.take(column);
    rows.take(row);
    columns.shorten(transposed, row);
    rows.shorten(a, column);
  }
  return columnSingletons;
}

export function peel(a: Pattern, { wantsSingletons, given, keepsEmpty }: PeelOptions): Peeling {
  const rows = new Lines(a.rows), columns = new Lines(a.columns), { colptr, rowind } = a;
  for (let j = 0; j < a.columns; j++) columns.degree[j] = colptr[j + 1] - colptr[j];
  for (let p = 0, end = colptr[a.columns], { degree } = rows; p < end; p++) degree[rowind[p]]++;

  let columnSingletons = 0;
  if (wantsSingletons && (columns.degree.includes(1) || rows.degree.includes(1))) {
    const transposed = transposePattern(a);
    columnSingletons = given ? peelLeading(columns, a, rows, transposed, given) : peelSide(columns, a, rows, transposed);
    if (!given) peelSide(rows, transposed, columns, a);
  }

  const least = keepsEmpty ? 0 : 1, height = rows.complete(least), width = columns.complete(least), first = rows.count;
  let keepsDiagonal = a.rows === a.columns && height === width;
  for (let k = first; keepsDiagonal && k < first + width; k++) keepsDiagonal = rows.order[k] === columns.order[k];
  const isWhole = height === a.rows && width === a.columns;
  const [remainder, sources] = isWhole ? [a, undefined]
    : submatrix(a, rows.order.subarray(first, first + height), columns.order.subarray(first, first + width));
  return {
    rowOrder: rows.order, columnOrder: columns.order, singletons: first, columnSingletons,
    emptyRows: rows.countEmpty(), emptyColumns: columns.countEmpty(), remainder, sources, keepsDiagonal,
    lowerEntries: columns.removed, upperEntries: rows.removed,
  };
}

/** A(rows, columns), and where each of its entries is in A. */
export function submatrix(a: Pattern, rows: Int32Array, columns: Int32Array): [Pattern, Int32Array] {
  const position = new Int32Array(a.rows).fill(-1), colptr = new Int32Array(columns.length + 1);
  const rowind = new Int32Array(a.colptr[a.columns]), sources = new Int32Array(rowind.length);
  for (let i = 0; i < rows.length; i++) position[rows[i]] = i;
  for (let j = 0, count = 0; j < columns.length; colptr[++j] = count) {
    for (let p = a.colptr[columns[j]], end = a.colptr[columns[j] + 1]; p < end; p++) {
      if (position[a.rowind[p]] < 0) continue;
      rowind[count] = position[a.rowind[p]];
      sources[count++] = p;
    }
  }
  return [{ rows: rows.length, columns: columns.length, colptr, rowind }, sources];
}
