import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { counted, MatrixFileError, placeOf, printable, type ReadOptionName } from '../io/error.js';
import { DEFAULT_LIMITS, grouped } from '../io/limits.js';
import { readMatrix } from '../io/read.js';
import type { MatrixFile } from '../io/types.js';
import { widthOf } from '../matrix/storage/field.js';
import type { Matrix } from '../matrix/storage/operand.js';
import { fileFailure, UsageError } from './failure.js';
import type { TableOptions } from './options.js';
import { showProgress } from './progress.js';
import { tell } from './report.js';

export interface Input extends MatrixFile { name: string }

const REMEDIES: Record<ReadOptionName, string> = {
  decimal: 'Say which mark is decimal with --decimal point or --decimal comma.',
  header: 'Pass --header if that row names the columns, or --no-header if it is data.',
  rowLabels: 'Pass --row-labels if that column names the rows, or --no-row-labels if it is data.',
  triplets: 'Pass --triplets if each row is a row, a column and a value, or --no-triplets if it is a row of the matrix.',
  variable: 'Say which with --variable NAME.',
};

const withFlags = (note: string): string =>
  note.replace(/the option (\w+)\)$/, (_, name: string) => `--${name.replace('L', '-l')})`);

/**
 * Reads a file, or standard input for `-`. `sibling` is a file of the same problem, which shows how its author writes
 * numbers.
 */
export async function load(path: string, given: TableOptions, sibling?: MatrixFile): Promise<Input> {
  const { delimiter, decimal, header, rowLabels } = given;
  const variable = given.variable?.split(',')[sibling ? 1 : 0] || undefined;
  const triplets = sibling && given.triplets ? undefined : given.triplets;
  const name = path === '-' ? 'standard input' : printable(path);
  const bytes = await bytesOf(path, name), phase = `reading ${basename(name)}`;
  const options = {
    name, delimiter, decimal, header, rowLabels, triplets, variable,
    onProgress: (fraction: number) => showProgress(phase, fraction),
  };
  showProgress(phase);
  try {
    const file = (sibling && asColumnOfDecimalCommas(bytes, options, sibling)) ?? readMatrix(bytes, options);
    for (const note of file.notes) tell('note', `${name}: ${withFlags(note)}`);
    if (file.format !== 'csv' && !sibling
      && [delimiter, decimal, header, rowLabels].some((option) => option !== undefined)) {
      tell('note', `${name} is not a table, so the options for tables do not apply to it`);
    }
    return { ...file, name };
  } catch (error) {
    if (!(error instanceof MatrixFileError)) throw error;
    throw new UsageError(`${placeOf(error.file,
      error.line)}${error.reason}${error.option ? `\n${REMEDIES[error.option]}` : ''}`);
  }
}

/** Alone, lines such as `1,5` are two columns. Beside a table with semicolons or decimal commas, they are one. */
function asColumnOfDecimalCommas(bytes: Uint8Array, options: TableOptions, sibling: MatrixFile): MatrixFile | undefined {
  if (options.decimal || options.delimiter
    || !(sibling.decimal === ',' || (sibling.delimiter === ';' && !sibling.decimal))) return undefined;
  try {
    const file = readMatrix(bytes, { ...options, decimal: ',' });
    if (file.format !== 'csv' || file.matrix.columns !== 1) return undefined;
    return { ...file, notes: [...file.notes, 'read any comma as a decimal mark, to match the matrix file'] };
  } catch (error) {
    if (error instanceof MatrixFileError) return undefined;
    throw error;
  }
}

async function bytesOf(path: string, name: string): Promise<Uint8Array> {
  try {
    return path === '-' ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw fileFailure('read', name, error);
  }
}

/** Refuses NaN, the infinities, and in single precision what would overflow. It warns of what would vanish. */
export function requireFinite(matrix: Matrix, name: string, single = false): void {
  const { values } = matrix;
  if (single && values.some((value) => value !== 0 && Math.fround(value) === 0)) {
    tell('warning', `${name}: some entries are too small for single precision, and become 0`);
  }
  for (let cell = 0; cell < values.length; cell++) {
    if (Number.isFinite(single ? Math.fround(values[cell]) : values[cell])) continue;
    const at = Math.floor(cell / widthOf(matrix.field));
    const j = matrix.isSparse ? matrix.colptr.findIndex((start) => start > at) - 1 : Math.floor(at / matrix.rows);
    const i = matrix.isSparse ? matrix.rowind[at] : at % matrix.rows;
    const fault = Number.isFinite(values[cell]) ? 'which is too large for single precision' : 'but must be a finite number';
    throw new UsageError(`${name}: the entry in row ${i + 1}, column ${j + 1} is ${values[cell]}, ${fault}`);
  }
}

export function describeShape(matrix: Matrix): string {
  const storage = matrix.isSparse ? `sparse with ${counted(matrix.nnz, 'entry', 'entries')}` : 'dense';
  return `${matrix.rows} × ${matrix.columns}, ${matrix.field}, ${storage}`;
}

/** Refuses a sparse matrix that is too large to be made dense. */
export function requireDenseRoom({ rows, columns, isSparse }: Matrix, refusal: string): void {
  if (!isSparse || rows * columns <= DEFAULT_LIMITS.entries) return;
  throw new UsageError(`${refusal}: as a dense matrix, ${rows} × ${columns} is past the limit of ${grouped(DEFAULT_LIMITS.entries)} entries`);
}
