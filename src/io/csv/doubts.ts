// Tables that read as a matrix, but may have been meant as another one.
import type { Dense } from '../../matrix/storage/operand.js';
import { MatrixFileError, quote, type ReadOptionName } from '../error.js';
import type { ReadOptions } from '../types.js';
import { columnOf, resemblesEntryList } from './entry-list.js';
import { countsUp, type Layout } from './layout.js';
import type { Row } from './records.js';

const ENTRY_LIST_HEADER = /^(i|rows?) (j|cols?|columns?) (v|x|val|values?|data)$/i;

/** Rows of `row, column, value` would pass for a matrix of three columns. */
export function refuseEntryList({ preamble }: Layout, options: ReadOptions): void {
  const header = preamble.at(-1);
  if (header && ENTRY_LIST_HEADER.test(header.cells.join(' ')) && !options.header && options.triplets === undefined) {
    throw new MatrixFileError(options.name, header.line,
      'this is a list of entries, not a table of the matrix', 'triplets');
  }
}

const readAsData = (doubt: string, option: ReadOptionName): string =>
  `${doubt}; it was read as data (see the option ${option})`;

/** Notes on what else the table may be. Each names the option that settles it. */
export function doubtsAbout(matrix: Dense, layout: Layout, first: Row, options: ReadOptions): string[] {
  const notes = doubtNumbering(matrix, layout, first.line, options), header = layout.preamble.at(-1)?.cells;
  const doubt = (text: string, option: ReadOptionName): unknown => notes.push(readAsData(text, option));
  if (layout.labels > 0) return notes;
  if (options.rowLabels === undefined && header?.length === layout.width - 1 && columnOf(matrix, 0).every(isCount)) {
    doubt('the header is one name short, so the first column may name the rows', 'rowLabels');
  }
  if (header?.length === layout.width || notes.length > 0) return notes;
  const meaning = options.header === undefined && otherMeaning(matrix, first.cells.slice(layout.margin, layout.width));
  if (meaning) doubt(`the first row may ${meaning}`, 'header');
  if (options.triplets === undefined && resemblesEntryList(matrix)) {
    doubt('this may be a list of row, column and value', 'triplets');
  }
  return notes;
}

const isCount = (x: number): boolean => Number.isInteger(x) && x > 0;

/** What a first row of whole numbers may be, if not data. */
function otherMeaning({ rows, columns, values }: Dense, cells: readonly string[]): string | undefined {
  if (rows < 2 || !cells.every((cell) => /^\d+$/.test(cell))) return undefined;
  const numbers = cells.map(Number), [m, n = 1] = numbers;
  if (m === 0 && countsUp(numbers) && (columns > 2 || !values.every(Number.isInteger))) {
    return 'number the columns, as pandas does';
  }
  return columns <= 2 && m === rows - 1 && n === columns && m > 1 ? 'give the size of the table below it' : undefined;
}

/**
 * A first row or column that counts 1, 2, 3, … may be names. It is refused where the signs are strong, and otherwise
 * noted.
 */
function doubtNumbering(matrix: Dense, layout: Layout, line: number, options: ReadOptions): string[] {
  const { rows, columns, values } = matrix, hasHeader = layout.preamble.length > 0, hasLabels = layout.labels > 0;
  if (matrix.field === 'complex' || rows === 0) return [];
  const from = values[0], startsCount = from === 0 || from === 1;
  const counts = (length: number, stride: number): boolean =>
    length > 1 && countsUp(Array.from({ length }, (_, k) => values[k * stride]));

  if (options.header === undefined && rows === columns + 1 && counts(columns, rows)) {
    const doubt = `the first row counts up from ${from}, and may number the columns of a square matrix`;
    if (hasLabels || (from === 0 && columns > 2)) throw new MatrixFileError(options.name, line, doubt, 'header');
    if (!hasHeader && (from === 0 || (from === 1 && columns > 2))) {
      return [readAsData(doubt, 'header')];
    }
  }
  if (options.rowLabels === undefined && !hasLabels && columns === rows + 1 && startsCount && counts(rows, 1)) {
    const doubt = `the first column counts up from ${from}, and may number the rows of a square matrix`;
    if ((layout.preamble.at(-1)?.cells.length ?? 0) >= rows) {
      throw new MatrixFileError(options.name, line, doubt, 'rowLabels');
    }
    if (rows > 2) return [readAsData(doubt, 'rowLabels')];
  }
  return [];
}

/** Two columns of whole numbers may be one column with decimal commas. `1,05` is hardly anything else. */
export function refuseSplitDecimal({ line, cells }: Row, options: ReadOptions): void {
  const joined = cells.join(',');
  if (/^-?\d+,0\d+(e[+-]?\d+)?$/i.test(joined)) {
    throw new MatrixFileError(options.name, line,
      `${quote(joined)} is ambiguous: it may be two numbers, or one with a decimal comma`, 'decimal');
  }
}

/** Under labels, a last row of sums looks like any other. */
export function refuseTotals({ line, cells }: Row, { margin, labels }: Layout, options: ReadOptions): void {
  if (labels > 0 && /^((grand )?totals?|sum|summe|gesamt):?$/i.test(cells[margin])) {
    throw new MatrixFileError(options.name, line, `the row ${quote(cells[margin])} looks like sums; delete or rename it`);
  }
}

/** Delimiters at the ends of rows mean nothing, unless the header names a column there. */
export function refuseEmptyColumn(
  { line, span }: Row, { preamble, margin, labels, width, remarks }: Layout, options: ReadOptions,
): void {
  const name = remarks === 0 && span > width && preamble.at(-1)?.cells.length === span && preamble.at(-1)?.cells[width];
  const column = width - margin - labels + 1;
  if (name) {
    throw new MatrixFileError(options.name, line,
      `row 1, column ${column}, under ${quote(name)}, is empty; write 0 for a zero`);
  }
}
