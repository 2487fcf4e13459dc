// From the bytes of a table to rows of cells.
import { CsvError, type Options, parse } from '#csv-parse';
import { MatrixFileError } from '../error.js';
import type { Block, LongLine } from './blocks.js';

export interface Row {
  /** The line on which the row ends, from 1. */
  line: number;
  /** Trimmed, and without the empty ones at the end. Never none. */
  cells: string[];
  /** The number of cells with those empty ones. */
  span: number;
  /** Of a very wide row: the cells after the first {@link KEPT_CELLS}, which `cells` and `span` leave out. */
  aside?: { count: number; cells(): Iterable<string> };
  /** Whether the first cell is in quotes. */
  isQuoted?: boolean;
}

/** A row keeps this many cells at its left, from one to two times as many at its right, and sets the others aside. */
export const KEPT_CELLS = 2048;

const PART = '[+-]?(?:[\\d.]{1,400}(?:[ed][+-]?\\d{1,9})?|inf(?:inity)?|nan)';
/** `(2,-1)`, as Fortran and Octave write a complex number. A spreadsheet's `"(1,234)"` is a negative thousand. */
const PAIR = `(?!\\([1-9]\\d{0,2},\\d{3}(?:\\.\\d*)?\\)")\\( *(${PART}) *, *(${PART}) *\\)(?=(\\(?))`;
/** `1 + 2i`, as Octave prints it, is one number even where blanks separate numbers. */
const SPACED_SIGN = /(?<=\d) ([+-]) +(?=[\d.]+(?:[eE][+-]?\d+)?[ij]\b)/g;

/** The rows of a block or a long line. One that has delimiters and nothing else has the one cell `''`. */
export function rowsOf(block: Block | LongLine, delimiter: string, name: string | undefined): Row[] {
  const rows: Row[] = [];
  const take = (cells: () => Iterable<string>, span: number, length: number, line: number): void => {
    if (length > 0 || (span > 1 && delimiter !== ' ')) rows.push(shortened(cells, span, length, block.linesAbove + line));
  };
  if ('text' in block) {
    split(block, delimiter, name, (cells, line) => take(() => cells, cells.length, cells.findLastIndex(Boolean) + 1, line));
    if (block.text.includes('"')) {
      const lines = block.text.split('\n');
      for (const row of rows) row.isQuoted = lines[row.line - block.linesAbove - 1].trimStart().startsWith('"');
    }
    return rows;
  }
  function* cellsOf({ pieces }: LongLine): Generator<string> {
    for (const piece of pieces()) {
      let cells = delimiter === ' ' ? [] : [''];
      split(piece, delimiter, name, (found) => { cells = delimiter === ' ' && found.join('') === '' ? [] : found; });
      yield* cells;
    }
  }
  let span = 0, length = 0;
  for (const cell of cellsOf(block)) {
    span++;
    if (cell !== '') length = span;
  }
  take(() => cellsOf(block), span, length, 1);
  return rows;
}

function shortened(all: () => Iterable<string>, span: number, length: number, line: number): Row {
  const count = Math.max(0, Math.floor(length / KEPT_CELLS) - 2) * KEPT_CELLS;
  function* between(first: number, end: number): Generator<string> {
    let k = 0;
    for (const cell of all()) {
      if (k >= end) return;
      if (k++ >= first) yield cell;
    }
  }
  if (count > 0) {
    const aside = { count, cells: () => between(KEPT_CELLS, KEPT_CELLS + count) };
    return { line, cells: [...between(0, KEPT_CELLS), ...between(KEPT_CELLS + count, length)], span: span - count, aside };
  }
  const given = all(), cells = Array.isArray(given) ? given as string[] : [...between(0, Math.max(1, length))];
  cells.length = Math.max(1, length);
  return { line, cells, span };
}

/** Hands over each line's trimmed cells. The delimiter `' '` stands for any run of blanks. */
function split(
  { text: given, linesAbove }: Block, delimiter: string, name: string | undefined, visit: (cells: string[], line: number) => void,
): void {
  const blanks = delimiter === ' ';
  let lastLine = 0;
  const take = (cells: string[], line: number): null => {
    for (let k = 0; k < cells.length; k++) cells[k] = cells[k].trim();
    visit(cells, lastLine = line);
    return null;
  };
  const text = delimiter === ';' || !given.includes('(') ? given : given.replace(new RegExp(PAIR, 'gi'),
    (_, re: string, im: string, touches: string) => `${re}${/^[+-]/.test(im) ? '' : '+'}${im}i${touches && delimiter}`);
  const regular = blanks ? text.replace(/[\t ]{2,}|\t/g, ' ').replace(/^ | $/gm, '').replace(SPACED_SIGN, '$1') : text;

  // Where no quotes are needed there is nothing to parse, and splitting is many times faster.
  const bare = regular.includes('"') ? withoutIdleQuotes(regular, delimiter) : regular;
  if (!bare.includes('"')) {
    bare.split('\n').forEach((line, k) => take(line.split(delimiter), k + 1));
    return;
  }
  const ltrim = !blanks && delimiter !== '\t';
  const options: Options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim };
  try {
    parse(regular, { ...options, on_record: (cells, { lines }) => take(cells, lines) });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const reason = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed'
      : 'a quotation mark is out of place';
    throw new MatrixFileError(name, linesAbove + lastLine + 1, reason);
  }
}

/** Takes the quotes from each cell that holds no delimiter, line end or quote. */
function withoutIdleQuotes(text: string, delimiter: string): string {
  const edge = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\n`;
  return text.replace(new RegExp(`(?<![^${edge}])"([^"${edge}]*)"(?![^${edge}])`, 'g'), '$1');
}
