// A file of a known format, as compressed columns.
import { asSparse } from '../matrix/storage/convert.js';
import type { Sparse } from '../matrix/storage/operand.js';
import { plainBytes, unpackedBytes } from './decode.js';
import { MatrixFileError } from './error.js';
import { readMatrix } from './read.js';
import { readTriplets } from './triplets.js';

export type FileContent = string | Uint8Array | ArrayBuffer;
export type ColumnFormat = 'matrix-market' | 'harwell-boeing' | 'triplets';

export function readColumns(routine: string, format: ColumnFormat, input: FileContent, mayBeComplex: boolean): Sparse {
  const { matrix } = format === 'triplets' ? readTriplets(plainBytes(unpackedBytes(input, {}), {}), {})
    : readMatrix(input, { format });
  if (matrix.field === 'complex' && !mayBeComplex) {
    throw new MatrixFileError(undefined, undefined, `the matrix is complex, but ${routine} reads real ones`);
  }
  return matrix.isSparse ? matrix : asSparse(matrix);
}
