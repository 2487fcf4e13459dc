// The Matrix Market exchange format, after Boisvert, Pozo and Remington's description (NISTIR 5935).
import type { Matrix } from '../matrix/index.js';
import { parseDecimal } from './decimal.js';
import { checkShape, type Declaration, DenseEntries, SparseEntries } from './entries.js';
import { counted, quote } from './error.js';
import { sizeObjection } from './limits.js';
import { Lines } from './lines.js';
import type { FileField, MatrixFile, ReadOptions, Symmetry } from './types.js';

const BANNER = /^\s*%+\s*matrix[ -]?market\b/i;
const PERCENT = 0x25, HASH = 0x23;
/** How far down a banner may stand, below comments or a title. */
const BANNER_LINES = 100;

const LAYOUTS = { coordinate: 'coordinate', array: 'array' } as const;
const FIELDS: Record<string, FileField> = {
  real: 'real', double: 'real', integer: 'integer', 'unsigned-integer': 'integer', complex: 'complex', pattern: 'pattern',
};
const SYMMETRIES: Record<string, Symmetry> = {
  general: 'general', symmetric: 'symmetric', 'skew-symmetric': 'skew-symmetric', hermitian: 'hermitian',
};

export function isMatrixMarket(bytes: Uint8Array): boolean {
  return findBanner(new Lines(bytes, {}));
}

export function readMatrixMarket(bytes: Uint8Array, options: ReadOptions): MatrixFile {
  const lines = new Lines(bytes, options);
  if (!findBanner(lines)) lines.fail('the banner is missing; it is a line such as "%%MatrixMarket matrix coordinate real general"', 1);
  const { coordinate, field, symmetry } = readBanner(lines);

  const [rows, columns, listed = rows * columns] = readSizes(lines, coordinate);
  const declared = { rows, columns, field, symmetry }, objection = sizeObjection(options, rows, columns, listed);
  if (objection) lines.fail(objection);
  checkShape(declared, lines);

  const matrix = coordinate ? readCoordinates(lines, declared, listed) : readArray(lines, declared);
  return { matrix, format: 'matrix-market', field, symmetry, notes: [] };
}

function findBanner(lines: Lines): boolean {
  for (let seen = 0; seen < BANNER_LINES && lines.next(); seen++) if (BANNER.test(lines.text())) return true;
  return false;
}

function readBanner(lines: Lines): { coordinate: boolean; field: FileField; symmetry: Symmetry } {
  const words = lines.text().replace(BANNER, '').trim().toLowerCase().split(/\s+/);
  const choose = <T>(position: number, role: string, choices: Record<string, T>): T => {
    const word = words[position];
    if (word && Object.hasOwn(choices, word)) return choices[word];
    const allowed = [...new Set(Object.values(choices))].join(' or ');
    return lines.fail(`the banner's ${role} is ${word ? quote(word) : 'missing'}, but must be ${allowed}`);
  };
  choose(0, 'object', { matrix: 'matrix' });
  const coordinate = choose(1, 'format', LAYOUTS) === 'coordinate';
  const field = choose(2, 'field', FIELDS), symmetry = choose(3, 'symmetry', SYMMETRIES);
  if (!coordinate && field === 'pattern') lines.fail('a pattern must be in coordinate format, not an array');
  return { coordinate, field, symmetry };
}

function readSizes(lines: Lines, coordinate: boolean): number[] {
  const need = coordinate ? 'three whole numbers: rows, columns and entries' : 'two whole numbers: rows and columns';
  if (!nextData(lines)) lines.fail(`the file ends before its size line, which has ${need}`);
  const sizes = [];
  do sizes.push(parseDecimal(lines.bytes, lines.wordStart, lines.wordEnd));
  while (sizes.length <= 3 && moreData(lines));
  if (sizes.length !== (coordinate ? 3 : 2) || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    lines.fail(`the size line is ${quote(lines.text().trim())}, but must be ${need}`);
  }
  return sizes.map(Math.abs);
}

function readCoordinates(lines: Lines, declared: Declaration, listed: number): Matrix {
  const { rows, columns, field } = declared, sizeLine = lines.number;
  requireRoom(lines, listed, '1 1\n'.length);
  const entries = new SparseEntries(declared, listed, lines);
  for (let k = 0; k < listed; k++) {
    if (!nextData(lines)) failCount(lines, sizeLine, listed, k);
    const i = readIndex(lines, 'row', rows);
    requireWord(lines, 'column');
    const j = readIndex(lines, 'column', columns);
    if (field !== 'pattern') requireWord(lines, 'value');
    entries.add(i, j, field === 'pattern' ? 1 : readValue(lines, field), finishEntry(lines, field));
  }
  requireEnd(lines, sizeLine, listed);
  return entries.toMatrix();
}

/** An array lists its columns in turn; with a symmetry, only their parts in the lower triangle. */
function readArray(lines: Lines, declared: Declaration): Matrix {
  const { rows, columns, field, symmetry } = declared, sizeLine = lines.number;
  const below = symmetry === 'skew-symmetric' ? 1 : 0;
  const listed = symmetry === 'general' ? rows * columns : (rows * (rows + 1)) / 2 - below * rows;
  requireRoom(lines, listed, '1\n'.length);
  const entries = new DenseEntries(declared, lines);
  for (let j = 0, k = 0; k < listed; j++) {
    for (let i = symmetry === 'general' ? 0 : j + below; i < rows; i++, k++) {
      if (!nextData(lines)) failCount(lines, sizeLine, listed, k);
      entries.add(i, j, readValue(lines, field), finishEntry(lines, field));
    }
  }
  requireEnd(lines, sizeLine, listed);
  return entries.toMatrix();
}

function readIndex(lines: Lines, role: string, size: number): number {
  const index = parseDecimal(lines.bytes, lines.wordStart, lines.wordEnd);
  if (index >= 1 && index <= size && Number.isInteger(index)) return index - 1;
  if (!Number.isInteger(index)) lines.fail(`the ${role} index ${quote(lines.word())} is not a whole number`);
  return lines.fail(`the ${role} index ${index} is outside 1…${size}${index === 0 ? '; indices count from 1' : ''}`);
}

function readValue(lines: Lines, field: FileField): number {
  const value = lines.value();
  if (field === 'integer' && !Number.isInteger(value)) lines.fail(`${quote(lines.word())} is not an integer, as the banner declares`);
  return value;
}

/** Reads the imaginary part, if the field has one, and sees that nothing follows. */
function finishEntry(lines: Lines, field: FileField): number {
  if (field === 'complex') requireWord(lines, 'imaginary part');
  const im = field === 'complex' ? lines.value() : 0;
  if (moreData(lines)) lines.fail(`${quote(lines.word())} follows a whole entry; a line has one entry, and the banner declares it ${field}`);
  return im;
}

function atComment({ bytes, wordStart }: Lines): boolean {
  return bytes[wordStart] === PERCENT || bytes[wordStart] === HASH;
}

export function nextData(lines: Lines): boolean {
  while (lines.next()) if (!atComment(lines)) return true;
  return false;
}

/** Goes to the next word, unless the line ends or a comment begins. */
export function moreData(lines: Lines): boolean {
  return lines.nextWord() && !atComment(lines);
}

function requireWord(lines: Lines, role: string): void {
  if (!lines.nextWord()) lines.fail(`the entry ${quote(lines.text().trim())} has no ${role}`);
}

/** Refuses, before memory is taken for them, more entries than the rest of the file could hold. */
function requireRoom(lines: Lines, listed: number, shortestEntry: number): void {
  if (listed * shortestEntry > lines.remaining + 1) failCount(lines, lines.number, listed, countRest(lines));
}

function requireEnd(lines: Lines, sizeLine: number, listed: number): void {
  const surplus = countRest(lines);
  if (surplus > 0) failCount(lines, sizeLine, listed, listed + surplus);
}

function countRest(lines: Lines): number {
  let count = 0;
  while (nextData(lines)) count++;
  return count;
}

function failCount(lines: Lines, sizeLine: number, listed: number, found: number): never {
  return lines.fail(`${counted(listed, 'entry', 'entries')} declared, ${found} found`, sizeLine);
}
