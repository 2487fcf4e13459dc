// NumPy's .npy format, versions 1 to 3: a Python dictionary that describes one array, and then its bytes.
import { asDense } from '../matrix/storage/convert.js';
import { DenseMatrix } from '../matrix/storage/dense-matrix.js';
import { type MatrixLike, operand } from '../matrix/storage/operand.js';
import { transposed } from '../matrix/tools/transpose.js';
import { startsWith } from './decode.js';
import { notesOnIntegers } from './entries.js';
import { MatrixFileError, quote } from './error.js';
import { grouped, sizeObjection } from './limits.js';
import type { MatrixFile, ReadOptions } from './types.js';

const MAGIC = '\x93NUMPY', ALIGNMENT = 64, LONGEST_HEADER = 65_535;

type Cell = (view: DataView, at: number, isLittle: boolean) => number;

/** By NumPy's kind and size in bytes. */
const CELLS: Partial<Record<string, Cell>> = {
  b1: (view, at) => Number(view.getUint8(at) !== 0),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  f2: (view, at, isLittle) => halfFloat(view.getUint16(at, isLittle)),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
};

function halfFloat(bits: number): number {
  const sign = bits >> 15 ? -1 : 1, exponent = (bits >> 10) & 31, fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction : fraction + 1024) * 2 ** (Math.max(1, exponent) - 25);
}

export const isNpy = (bytes: Uint8Array): boolean => startsWith(bytes, MAGIC);

interface Header { descr: string; byColumns: boolean; shape: number[]; end: number }

function readHeader(bytes: Uint8Array, view: DataView, fail: (reason: string) => never): Header {
  if (!isNpy(bytes)) fail('this is not a NumPy file');
  if (bytes.length < 12) fail('the file ends within its header');
  const [major, minor] = bytes.subarray(6), start = major === 1 ? 10 : 12;
  if (major < 1 || major > 3 || minor !== 0) fail(`version ${major}.${minor} of NumPy's format is not known`);
  const end = start + (major === 1 ? view.getUint16(8, true) : view.getUint32(8, true));
  if (end > bytes.length) fail('the file ends within its header');

  const text = new TextDecoder().decode(bytes.subarray(start, Math.min(end, start + LONGEST_HEADER)));
  const valueOf = (key: string, pattern: string): string => new RegExp(`['"]${key}['"] *: *(${pattern})`).exec(text)?.[1]
    ?? fail(`the header has no valid ${key}: ${quote(text.trim())}`);
  const descr = valueOf('descr', '\\[|[\'"][^\'"]*'), byColumns = valueOf('fortran_order', 'True|False') === 'True';
  if (descr === '[') fail('the array has named fields; save a plain array of numbers');
  const sizes = valueOf('shape', '\\((?: *\\d+L? *,)*(?: *\\d+L?)? *\\)').match(/\d+/g) ?? [];
  return { descr: descr.slice(1), byColumns, shape: sizes.map(Number), end };
}

export function readNpy(bytes: Uint8Array, options: ReadOptions): MatrixFile {
  const fail = (reason: string): never => {
    throw new MatrixFileError(options.name, undefined, reason);
  };
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { descr, byColumns, shape, end } = readHeader(bytes, view, fail), [rows = 1, columns = 1] = shape;
  if (descr.includes('O')) fail('the array holds pickled Python objects, which are never read; save an array of numbers');
  const [, order, kind, digits] = /^([<>|])([a-z])(\d+)$/.exec(descr) ?? [];
  const width = kind === 'c' ? 2 : 1, size = Number(digits) / width;
  const cell = (order !== '|' || size === 1 ? CELLS[`${kind === 'c' ? 'f' : kind}${size}`] : undefined)
    ?? fail(`the type ${quote(descr)} is not a number of at most double precision`);
  if (shape.length > 2) fail(`the array has ${shape.length} dimensions, but a matrix has two`);
  const objection = sizeObjection(options, rows, columns, rows * columns), needed = rows * columns * width * size;
  if (objection) fail(objection);
  if (bytes.length - end !== needed) {
    const hint = isNpy(bytes.subarray(end + needed)) ? '; a second array follows, and a file holds one matrix' : '';
    fail(`${rows} × ${columns} entries take ${grouped(needed)} bytes, but the file has ${grouped(bytes.length
      - end)}${hint}`);
  }

  const values = new Float64Array(rows * columns * width);
  const field = width === 2 ? 'complex' : 'real', isWhole = 'biu'.includes(kind);
  for (let k = 0; k < values.length; k++) values[k] = cell(view, end + k * size, order !== '>');
  const matrix = byColumns ? new DenseMatrix(rows, columns, values, field)
    : transposed(new DenseMatrix(columns, rows, values, field));
  const notes = isWhole ? notesOnIntegers(values) : [];
  return { matrix, format: 'npy', field: isWhole ? 'integer' : field, symmetry: 'general', notes };
}

/**
 * Writes a matrix as the bytes of a NumPy `.npy` file, of `float64` or `complex128` in Fortran order.
 *
 * @param matrix - A matrix, an array of rows, or a flat array for one column. A sparse one is written in full.
 */
export function writeNpy(matrix: MatrixLike): Uint8Array {
  const { rows, columns, field, values } = asDense(operand('writeNpy', 'matrix', matrix));
  const text = `{'descr': '<${field === 'real' ? 'f8' : 'c16'}', 'fortran_order': True, 'shape': (${rows}, ${columns}), }`;
  const end = ALIGNMENT * Math.ceil((text.length + 11) / ALIGNMENT), bytes = new Uint8Array(end + 8 * values.length);
  const header = `${MAGIC}\x01\x00\x00\x00${text}`.padEnd(end - 1), view = new DataView(bytes.buffer);
  bytes.set(Array.from(`${header}\n`, (character) => character.charCodeAt(0)));
  view.setUint16(8, end - 10, true);
  values.forEach((value, k) => view.setFloat64(end + 8 * k, value, true));
  return bytes;
}
