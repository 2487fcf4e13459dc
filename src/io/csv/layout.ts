// Where, among titles, headers and labels, the numbers of a table are.
import type { ReadOptions } from '../types.js';
import { type CellReader, isName } from './cell.js';
import type { Row } from './records.js';

export interface Layout {
  /** The rows above the numbers: titles, and last the header. */
  preamble: Row[];
  /** The empty columns at the left. */
  margin: number;
  /** The columns of labels after them. */
  labels: number;
  /** The cells of a row up to its last number, with margin and labels. */
  width: number;
  /** The columns of text to the right of the numbers. */
  remarks: number;
}

const SAMPLE_ROWS = 100;
/** What people call a column that numbers the rows. */
const INDEX_NAME = /^(?:id|idx|index|row|rows|no\.?|nr\.?|#|label|name|unnamed: 0)$/i;

/** Judges by the first rows. Those that it wrongly takes for numbers are refused when they are read. */
export function findLayout(rows: Row[], reader: CellReader, options: ReadOptions): Layout | undefined {
  const isNumber = (cell: string): boolean => reader.read(cell);
  const first = rows.findIndex(({ cells }) => cells.some(isNumber));
  if (first < 0) return undefined;
  const sample = rows.slice(first, first + SAMPLE_ROWS)
    .filter(({ cells }) => cells.some(isNumber)).map(({ cells }) => cells);

  const margin = Math.min(...sample.map((cells) => cells.findIndex((cell) => cell !== '')));
  const isText = (cell = ''): boolean => cell !== '' && !isNumber(cell) && isLabel(cell);
  const mostlyText = (k: number): boolean => 2 * sample.filter((cells) => isText(cells[k])).length > sample.length;
  let labels = options.rowLabels ? 1 : 0;
  while (options.rowLabels !== false && mostlyText(margin + labels)) labels++;

  const usual = sample[Math.floor(sample.length / 2)], usualWidth = usual.length;
  let remarks = 0;
  while (sample.length > 1 && usualWidth - remarks > margin + labels + 1 && mostlyText(usualWidth - remarks - 1)) remarks++;

  const isTitle = ({ cells }: Row): boolean => {
    const filled = cells.filter((cell) => cell !== ''), numbers = filled.filter(isNumber).length;
    if (numbers === 0) return filled.some(isName);
    // "Matrix 3 of 5": words and numbers, in a row that cannot be one of the table's.
    const damagedRow = cells.length === usualWidth || cells.slice(margin + labels - usualWidth).every(isNumber)
      || (labels > 0 && numbers >= filled.length - labels);
    return !damagedRow && !isNumber(filled[0]) && isName(filled[0]);
  };
  let above = 0;
  while (above < rows.length && isTitle(rows[above])) above++;
  if (above === rows.length) return undefined;

  // A header that holds text has been passed by now. One that holds numbers is the next row.
  const named = above > 0 && namesColumns(rows[above - 1].cells, usualWidth, margin + labels);
  if (options.header ? !named
    : options.header === undefined && isNumberedHeader(rows[above].cells, rows[above + 1]?.cells, margin)) above++;
  if (options.header === false && named) above--;

  const width = remarks > 0 ? usualWidth - remarks : rows[above]?.cells.length ?? usualWidth;
  const header = rows[above - 1]?.cells;
  if (labels === 0 && options.rowLabels === undefined && header?.length === width + remarks && width > margin + 1) {
    const column = rows.slice(above, above + SAMPLE_ROWS).map(({ cells }) => Number(cells[margin]));
    const emptyCorner = header[margin] === '' && header.slice(margin + 1).every((cell) => cell !== '');
    if (emptyCorner || (INDEX_NAME.test(header[margin]) && countsUp(column))) labels = 1;
  }
  // R's write.table has no name for the column of row names.
  if (labels === 0 && options.rowLabels === undefined && header?.length === width + remarks - 1 && margin === 0) {
    const body = rows.slice(above, above + SAMPLE_ROWS), column = body.map(({ cells }) => Number(cells[0]));
    const isQuoted = rows[above - 1].isQuoted && body.every((row) => row.isQuoted);
    if (isQuoted || (column[0] === 1 && body.length > 2 && countsUp(column))) labels = 1;
  }
  return { preamble: rows.slice(0, above), margin, labels, width, remarks };
}

/** Names, and the dates and codes that stand for names. */
function isLabel(cell: string): boolean {
  return isName(cell) || /^\d+(?:[-/.:]\d+){1,2}(?:[ T][\d:.]+Z?)?$/.test(cell);
}

function namesColumns(cells: string[], width: number, skipped: number): boolean {
  return cells.length === width || cells.length === width - skipped;
}

/** `,0,1,2` above a row that starts with 0 or a name, as pandas writes a table whose columns have no names. */
function isNumberedHeader(cells: string[], next: string[] | undefined, margin: number): boolean {
  const numbers = cells.slice(margin + 1).map((cell) => (/^\d+$/.test(cell) ? Number(cell) : NaN));
  if (cells[margin] !== '' || !next?.[margin] || !countsUp(numbers)) return false;
  return isName(next[margin]) || (numbers[0] <= 1 && Number(next[margin]) === numbers[0]);
}

/** Whether the numbers are consecutive integers. */
export function countsUp(numbers: readonly number[]): boolean {
  return Number.isInteger(numbers[0]) && numbers.every((number, k) => number === numbers[0] + k);
}
