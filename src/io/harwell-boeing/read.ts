// The Harwell-Boeing format and its successor, Rutherford-Boeing, after the guides of Duff, Grimes and Lewis.
import { asDense } from '../../matrix/storage/convert.js';
import { widthOf } from '../../matrix/storage/field.js';
import type { Dense, Sparse } from '../../matrix/storage/operand.js';
import { type Declaration, DenseEntries, SparseEntries, storedAs } from '../entries.js';
import { Lines } from '../lines.js';
import type { MatrixFile, ReadOptions } from '../types.js';
import { type Header, readHeader } from './header.js';
import { Section } from './section.js';

export function readHarwellBoeing(bytes: Uint8Array, options: ReadOptions): MatrixFile {
  const lines = new Lines(bytes, options), header = readHeader(lines, options);
  const { field, symmetry, title } = header;
  const matrix = readColumns(lines, header, header.entries, header.formats);
  const rightHandSides = readRightHandSides(lines, header);
  return { matrix, format: 'harwell-boeing', field, symmetry, title, ...(rightHandSides && { rightHandSides }), notes: [] };
}

/** Compressed columns: pointers, row indices, and values unless it is a pattern. All count from 1. */
function readColumns(lines: Lines, declared: Declaration, count: number, formats: Header['formats']): Sparse {
  const { rows, columns, field } = declared;
  const pointers = new Section(lines, 'column pointer', columns + 1, formats.pointers, formats.line), starts = new Int32Array(columns + 1);
  for (let j = 0; j <= columns; j++) {
    starts[j] = pointers.nextIndex(j === columns ? count + 1 : j === 0 ? 1 : starts[j - 1] + 1, j === 0 && columns > 0 ? 1 : count + 1) - 1;
  }
  if (starts[0] !== 0) lines.fail('a matrix without columns has no entries');

  const indices = new Section(lines, 'row number', count, formats.indices, formats.line), rowOf = new Int32Array(count);
  for (let k = 0; k < count; k++) rowOf[k] = indices.nextIndex(1, rows) - 1;

  const numbers = field === 'pattern' ? 0 : count * widthOf(storedAs(field));
  const values = numbers > 0 ? new Section(lines, 'value', numbers, formats.values, formats.line) : { next: () => 1 };
  const entries = new SparseEntries(declared, count, lines);
  for (let j = 0; j < columns; j++) {
    for (let k = starts[j]; k < starts[j + 1]; k++) entries.add(rowOf[k], j, values.next(), field === 'complex' ? values.next() : 0);
  }
  return entries.toMatrix();
}

/** Starting guesses and exact solutions may follow; they are not read. */
function readRightHandSides(lines: Lines, { rows, field: matrixField, formats, rightHandSides }: Header): Dense | undefined {
  if (!rightHandSides) return undefined;
  const field = storedAs(matrixField), declared: Declaration = { rows, columns: rightHandSides.count, field, symmetry: 'general' };
  if (rightHandSides.sparse) {
    return asDense(readColumns(lines, declared, rightHandSides.entries, { ...formats, values: formats.rightHandSides }));
  }

  const values = new Section(lines, 'right-hand side value', rows * declared.columns * widthOf(field), formats.rightHandSides, formats.line);
  const entries = new DenseEntries(declared, lines);
  for (let j = 0; j < declared.columns; j++) {
    for (let i = 0; i < rows; i++) entries.add(i, j, values.next(), field === 'complex' ? values.next() : 0);
  }
  return entries.toMatrix();
}
