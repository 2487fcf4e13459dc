import { describeValue } from '../core/values.js';
import { asSparse } from '../matrix/storage/convert.js';
import { type Matrix, type MatrixLike, operand } from '../matrix/storage/operand.js';
import { isDelimiter } from './csv/delimiter.js';
import { tableLines } from './csv/write.js';
import { rutherfordBoeingLines } from './harwell-boeing/write.js';
import { exactText } from './decimal.js';
import { octaveLines } from './octave/write.js';
import { tripletLines } from './triplets.js';
import type { FileFormat, WriteOptions } from './types.js';

const PART_LENGTH = 1 << 16;

/**
 * Writes a matrix as the text of a file. Each number has the fewest digits that read back as the same double.
 *
 * @param matrix - A matrix, an array of rows, or a flat array for one column.
 * @param format - `'matrix-market'`: coordinates for a sparse matrix, an array for a dense one. `'harwell-boeing'`: the
 *   Rutherford-Boeing form. `'csv'`: a table of every entry, with complex ones as `1+2i`. `'octave'`: a variable
 *   `A` in Octave's text format. For `'npy'`, which is no text, use {@link writeNpy}.
 * @param options - The delimiter of a table.
 */
export function writeMatrix(matrix: MatrixLike, format: FileFormat, options: WriteOptions = {}): string {
  return [...writeMatrixInParts(matrix, format, options)].join('');
}

/**
 * Gives the text of {@link writeMatrix} in parts of about 64 kB, for a file too large to be one string.
 *
 * @param matrix - A matrix, an array of rows, or a flat array for one column.
 * @param format - As in {@link writeMatrix}.
 * @param options - The delimiter of a table.
 */
export function writeMatrixInParts(
  matrix: MatrixLike, format: FileFormat, { delimiter = ',' }: WriteOptions = {},
): Iterable<string> {
  const A = operand('writeMatrix', 'matrix', matrix);
  if (!isDelimiter(delimiter)) {
    throw new RangeError(`writeMatrix: delimiter must be one character that no number holds, but is ${describeValue(delimiter)}`);
  }
  if (format === 'csv') return gathered(tableLines(A, delimiter));
  if (delimiter !== ',') throw new RangeError('writeMatrix: only a table has a delimiter');
  if (format === 'matrix-market') return gathered(matrixMarketLines(A));
  if (format === 'harwell-boeing') return gathered(rutherfordBoeingLines(A.isSparse ? A : asSparse(A)));
  if (format === 'octave') return gathered(octaveLines(A));
  if (format === 'npy') throw new RangeError('writeMatrix: a .npy file is no text; writeNpy gives its bytes');
  throw new RangeError(`writeMatrix: format must be 'matrix-market', 'harwell-boeing', 'csv' or 'octave', but is ${describeValue(format)}`);
}

function* gathered(lines: Iterable<string>): Generator<string> {
  let part = '';
  for (const line of lines) {
    part += `${line}\n`;
    if (part.length < PART_LENGTH) continue;
    yield part;
    part = '';
  }
  if (part) yield part;
}

function* matrixMarketLines(A: Matrix): Generator<string> {
  const { rows, columns, field, values } = A;
  const entry = (k: number): string =>
    (field === 'real' ? exactText(values[k]) : `${exactText(values[2 * k])} ${exactText(values[2 * k + 1])}`);
  yield `%%MatrixMarket matrix ${A.isSparse ? 'coordinate' : 'array'} ${field} general`;
  if (A.isSparse) {
    yield `${rows} ${columns} ${A.nnz}`;
    yield* tripletLines(A, entry);
  } else {
    yield `${rows} ${columns}`;
    for (let k = 0; k < rows * columns; k++) yield entry(k);
  }
}
