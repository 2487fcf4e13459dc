// Tables that read as a matrix, but may have been meant as another one.
import type { Dense } from '../../matrix/storage/operand.js';
import { MatrixFileError, quote } from '../error.js';
import type { ReadOptions } from '../types.js';
import { countsUp, type Layout } from './layout.js';
import type { Row } from './records.js';

const ENTRY_LIST_HEADER = /^(i|rows?) (j|cols?|columns?) (v|x|val|values?|data)$/i;

/** Rows of `row, column, value` would pass for a matrix of three columns. */
export function refuseEntryList({ preamble }: Layout, comments: Row[], options: ReadOptions): void {
  const header = preamble.at(-1), octave = comments.find(({ cells }) => /^# ?type: sparse/.test(cells.join(' ')));
  const listing = octave ?? (header && ENTRY_LIST_HEADER.test(header.cells.join(' ')) ? header : undefined);
  if (listing && !options.header) {
    throw new MatrixFileError(options.name, listing.line,
      'this is a list of entries, not a table of the matrix; for a list, use the Matrix Market coordinate format');
  }
}

/** A first row or column that counts 1, 2, 3, … may be names. It is refused where the signs are strong, and otherwise noted. */
export function doubtNumbering(matrix: Dense, layout: Layout, line: number, options: ReadOptions): string[] {
  const { rows, columns, values } = matrix, hasHeader = layout.preamble.length > 0, hasLabels = layout.labels > 0;
  if (matrix.field === 'complex' || rows === 0) return [];
  const from = values[0], startsCount = from === 0 || from === 1;
  const counts = (length: number, stride: number): boolean => length > 1 && countsUp(Array.from({ length }, (_, k) => values[k * stride]));

  if (options.header === undefined && rows === columns + 1 && counts(columns, rows)) {
    const doubt = `the first row counts up from ${from}, and may number the columns of a square matrix`;
    if (hasLabels || (from === 0 && columns > 2)) throw new MatrixFileError(options.name, line, doubt, 'header');
    if (!hasHeader && (from === 0 || (from === 1 && columns > 2))) return [`${doubt}; it was read as data`];
  }
  if (options.rowLabels === undefined && !hasLabels && columns === rows + 1 && startsCount && counts(rows, 1)) {
    const doubt = `the first column counts up from ${from}, and may number the rows of a square matrix`;
    if ((layout.preamble.at(-1)?.cells.length ?? 0) >= rows) throw new MatrixFileError(options.name, line, doubt, 'rowLabels');
    if (rows > 2) return [`${doubt}; it was read as data`];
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
export function refuseEmptyColumn({ line, span }: Row, { preamble, margin, labels, width, remarks }: Layout, options: ReadOptions): void {
  const name = remarks === 0 && span > width && preamble.at(-1)?.cells.length === span && preamble.at(-1)?.cells[width];
  const column = width - margin - labels + 1;
  if (name) throw new MatrixFileError(options.name, line, `row 1, column ${column}, under ${quote(name)}, is empty; write 0 for a zero`);
}
