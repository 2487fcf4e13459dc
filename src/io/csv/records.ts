// From the bytes of a table to rows of cells.
import { CsvError, type Options, parse } from 'csv-parse/browser/esm/sync';
import { textOf } from '../decode.js';
import { MatrixFileError } from '../error.js';

export interface Row {
  /** The line on which the row ends, from 1. */
  line: number;
  /** Trimmed, and without the empty ones at the end. Never none. */
  cells: string[];
  /** The number of cells with those empty ones. */
  span: number;
}

/** Whole rows of a table, as text. */
export interface Block { text: string; linesAbove: number }

const LINE_FEED = 0x0a, RETURN = 0x0d, QUOTE = 0x22;
const BLOCK_BYTES = 1 << 18;
/** No host is sure to hold a longer string. */
const LONGEST_ROW = 250_000_000;
/** `1 + 2i`, as Octave prints it, is one number even where blanks separate numbers. */
const SPACED_SIGN = /(?<=\d) ([+-]) +(?=[\d.]+(?:[eE][+-]?\d+)?[ij]\b)/g;

/** Cuts a table at line ends outside quotes, so that only a part of it is text at any time. */
export function* blocksOf(bytes: Uint8Array, name: string | undefined): Generator<Block & { end: number }> {
  for (let start = 0, linesAbove = 0; start < bytes.length;) {
    let end = start, lines = 0;
    for (let quoted = false; end < bytes.length;) {
      const byte = bytes[end++];
      if (byte > QUOTE) continue;
      if (byte === QUOTE) quoted = !quoted;
      if (byte !== LINE_FEED && (byte !== RETURN || bytes[end] === LINE_FEED)) continue;
      lines++;
      // A stray quote, such as an inch mark in a title, must not make one block of the whole file.
      if (end - start >= (quoted ? 16 * BLOCK_BYTES : BLOCK_BYTES)) break;
    }
    if (end - start > LONGEST_ROW) throw new MatrixFileError(name, linesAbove + Math.max(lines, 1), 'the row is longer than 250 MB');
    yield { text: textOf(bytes.subarray(start, end)).replace(/\r\n?/g, '\n'), linesAbove, end };
    start = end;
    linesAbove += lines;
  }
}

/** The rows of a block that are not empty. The delimiter `' '` stands for any run of blanks. */
export function rowsOf({ text, linesAbove }: Block, delimiter: string, name: string | undefined): Row[] {
  const rows: Row[] = [], blanks = delimiter === ' ';
  const take = (cells: string[], line: number): null => {
    const span = cells.length;
    for (let k = 0; k < span; k++) cells[k] = cells[k].trim();
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) rows.push({ line: linesAbove + line, cells, span });
    return null;
  };
  const regular = blanks ? text.replace(/[\t ]{2,}|\t/g, ' ').replace(/^ | $/gm, '').replace(SPACED_SIGN, '$1') : text;

  // Where no quotes are needed there is nothing to parse, and splitting is many times faster.
  const bare = regular.includes('"') ? withoutIdleQuotes(regular, delimiter) : regular;
  if (!bare.includes('"')) {
    bare.split('\n').forEach((line, k) => take(line.split(delimiter), k + 1));
    return rows;
  }
  const ltrim = !blanks && delimiter !== '\t';
  const options: Options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim };
  try {
    parse(regular, { ...options, on_record: (cells, { lines }) => take(cells, lines) });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const reason = error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'a quotation mark is never closed' : 'a quotation mark is out of place';
    throw new MatrixFileError(name, (rows.at(-1)?.line ?? linesAbove) + 1, reason);
  }
  return rows;
}

/** Takes the quotes from each cell that holds no delimiter, line end or quote. */
function withoutIdleQuotes(text: string, delimiter: string): string {
  const edge = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}\\n`;
  return text.replace(new RegExp(`(?<![^${edge}])"([^"${edge}]*)"(?![^${edge}])`, 'g'), '$1');
}
