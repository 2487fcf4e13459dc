import { CsvError, parse } from '#csv-parse';
import { describeValue } from '../../core/values.js';
import { plainBytes, textOf, unpackedBytes } from '../../io/decode.js';
import { MatrixFileError, quote } from '../../io/error.js';
import {
  type Cell, COLUMNS, type Declaration, DIRECTIONS, isOutput, PRECISIONS, SIGNATURE, TYPES, type VectorArgument, type VectorCase, VERSION,
} from './case.js';
import { oneOf, parseCells, parseShape } from './notation.js';

interface Row {
  fields: string[];
  line: number;
}

/**
 * Reads a file of test vectors.
 *
 * @param contents - The file, as text or as bytes.
 * @param file - Its name, for reports and messages.
 * @returns Its cases.
 * @throws A `MatrixFileError` that names file, line and cause, if the file is malformed, cut short or of a newer version.
 */
export function parseVectors(contents: string | Uint8Array, file = 'vectors'): VectorCase[] {
  if (typeof contents !== 'string' && !ArrayBuffer.isView(contents)) {
    throw new TypeError(`parseVectors: contents must be a string or a Uint8Array, but is ${describeValue(contents)}`);
  }
  const cases: VectorCase[] = [];
  let line = 1, ended = false;
  try {
    const rows = splitRows(textOf(plainBytes(unpackedBytes(contents, { name: file }), { name: file })));
    for (const [index, row] of rows.entries()) {
      line = row.line;
      const [kind] = row.fields;
      if (index === 0) checkHeader(row.fields);
      else if (ended) throw new SyntaxError('a row follows the "end" row');
      else if (row.fields.slice(COLUMNS.length)
        .some(Boolean)) throw new SyntaxError(`the row has more than ${COLUMNS.length} fields`);
      else if (kind === 'end') ended = true;
      else if (kind === 'case') cases.push({ ...readCase(row.fields), source: { file, line } });
      else if (kind !== 'note') addArgument(cases.at(-1), row.fields);
    }
    if (!ended) throw new SyntaxError('there is no "end" row; the file may have been cut short');
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof CsvError)) throw error;
    throw new MatrixFileError(file, error instanceof CsvError ? Number(error.lines) : line, error.message);
  }
  return cases;
}

/**
 * The rows after the first that hold anything. The version is checked beforehand, as a later one may not be CSV as we
 * know it.
 * The character after the signature is the delimiter, which a spreadsheet may have changed.
 */
function splitRows(text: string): Row[] {
  const [, delimiter, version] = new RegExp(`^[\\s,;"]*${SIGNATURE}"? *([,;\\t])[ "]*([^\\s,;"]*)`).exec(text) ?? [];
  if (!delimiter) {
    throw new SyntaxError(`this is not a file of test vectors, whose first line is "${SIGNATURE},${VERSION}"`);
  }
  checkVersion(version);
  const rows: Row[] = [];
  parse(text.replace(/\r\n?/g, '\n'), {
    delimiter,
    relax_column_count: true,
    skip_empty_lines: true,
    trim: delimiter !== '\t',
    on_record: (record: string[], { lines }) => {
      const fields = record.map((field) => field.trim());
      if (fields.some(Boolean)) rows.push({ fields, line: lines });
      return null;
    },
  });
  return rows.slice(1);
}

function checkVersion(version: string): void {
  if (!/^[1-9]\d*$/.test(version)) throw new SyntaxError(`the version ${quote(version)} is not a whole number from 1`);
  if (Number(version) > VERSION) {
    throw new SyntaxError(`the file has format version ${version}, and this lapack-ts reads up to ${VERSION}; upgrade lapack-ts`);
  }
}

function checkHeader(fields: string[]): void {
  if (fields.join().replace(/,+$/, '').toLowerCase() !== COLUMNS.join()) {
    throw new SyntaxError(`the second row must be "${COLUMNS.join()}"`);
  }
}

function checkedName(name: string): string {
  if (!/^[A-Za-z][\w.]*$/.test(name)) {
    throw new SyntaxError(`${quote(name)} is not a name: a letter, then letters, digits, _ and .`);
  }
  return name;
}

function readCase([, routine = '', precision = '', shape, title = '', exit]: string[]): VectorCase {
  if (shape || exit) throw new SyntaxError('a "case" row has its title under "entry", and nothing under "shape" or "exit"');
  return { routine: checkedName(routine), precision: oneOf('precision', precision, PRECISIONS), title, arguments: [] };
}

function addArgument(
  vector: VectorCase | undefined, [kind, name = '', type = '', shape = '', entry = '', exit = '']: string[],
): void {
  const direction = oneOf('kind', kind, DIRECTIONS, ['case', 'note', 'end']);
  if (!vector) throw new SyntaxError('an argument comes before the first "case" row');
  if (vector.arguments.some((known) => known.name === name)) {
    throw new SyntaxError(`the case has two arguments named ${name}`);
  }
  const declared = { name: checkedName(name), direction, type: oneOf('type', type, TYPES), shape: parseShape(shape) };
  try {
    vector.arguments.push(withValues(declared, entry, exit));
  } catch (error) {
    throw error instanceof SyntaxError ? new SyntaxError(`${name}: ${error.message}`) : error;
  }
}

function withValues(declared: Declaration, entryText: string, exitText: string): VectorArgument {
  const { direction, type, shape } = declared, isRead = direction === 'in' || direction === 'inout';
  if (type === 'text' && (shape.kind !== 'scalar' || /[\n\r]/.test(entryText + exitText))) {
    throw new SyntaxError('a text is one line, and has no shape');
  }
  if (direction === 'return' && shape.ld !== shape.rows) throw new SyntaxError('a "return" row has no leading dimension');
  if (exitText && !isOutput(declared)) throw new SyntaxError(`an argument of kind "${direction}" has no exit value`);
  if (exitText === '=' && direction !== 'inout') {
    throw new SyntaxError('only an "inout" argument can have "=" as its exit value');
  }
  const read = (text: string): string | Cell[] | undefined =>
    (text === '?' ? undefined : type === 'text' ? text : parseCells(text, declared));

  const entry = isRead || entryText ? read(entryText) : undefined;
  if (!isRead && entry !== undefined
    && (direction === 'return' || typeof entry === 'string' || entry.some((cell) => typeof cell !== 'string'))) {
    throw new SyntaxError(`an argument of kind "${direction}" has no entry value`);
  }
  const exit = !isOutput(declared) ? undefined : exitText === '=' ? entry : read(exitText);
  if (Array.isArray(exit) && exit.some((cell, k) => (cell === '*') !== (entry?.[k] === '*'))) {
    throw new SyntaxError('"*" must stand in the same places on entry and on exit');
  }
  return { ...declared, ...(entry !== undefined && { entry }), ...(exit !== undefined && { exit }) };
}
