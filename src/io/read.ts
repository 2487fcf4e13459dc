import { describeValue } from '../core/values.js';
import { readTable } from './csv/read.js';
import { plainBytes, unpackedBytes } from './decode.js';
import { MatrixFileError } from './error.js';
import { isHarwellBoeing } from './harwell-boeing/header.js';
import { readHarwellBoeing } from './harwell-boeing/read.js';
import { Lines } from './lines.js';
import { isMatrixMarket, readMatrixMarket } from './matrix-market.js';
import { isNpy, readNpy } from './npy.js';
import { readOctave } from './octave/read.js';
import { isOctave } from './octave/variables.js';
import type { FileFormat, MatrixFile, ReadOptions } from './types.js';

const READERS = {
  'matrix-market': readMatrixMarket, 'harwell-boeing': readHarwellBoeing,
  'csv': readTable, 'octave': readOctave, 'npy': readNpy,
};

/**
 * Reads a matrix from the content of a file: Matrix Market, Harwell-Boeing, Rutherford-Boeing, Octave's text, NumPy's
 * `.npy`, or a table of numbers such as CSV or TSV. Bytes may be gzipped, and text in UTF-8, UTF-16 or a code page.
 *
 * @example
 * ```ts
 * const { matrix } = readMatrix(readFileSync('bridge.mtx.gz'), { name: 'bridge.mtx.gz' });
 * ```
 * @param input - The text or the bytes of the file.
 * @param options - The file's name for messages, and whatever the content leaves open.
 * @returns The matrix, and what else the file says about it.
 * @throws {@link MatrixFileError} if the file is wrong, ambiguous or past a limit.
 */
export function readMatrix(input: string | Uint8Array | ArrayBuffer, options: ReadOptions = {}): MatrixFile {
  const unpacked = unpackedBytes(input, options), isBinary = options.format ? options.format === 'npy' : isNpy(unpacked);
  const bytes = isBinary ? unpacked : plainBytes(unpacked, options);
  const format = isBinary ? 'npy' : options.format ?? detectFormat(bytes, options.name);
  if (!Object.hasOwn(READERS, format)) {
    const known = Object.keys(READERS).map(describeValue).join(', ');
    throw new RangeError(`readMatrix: format must be ${known}, but is ${describeValue(format)}`);
  }
  if (format !== 'csv' && !new Lines(bytes, {}).next()) {
    throw new MatrixFileError(options.name, undefined, 'the file is empty');
  }
  const file = READERS[format](bytes, options);
  if (options.variable !== undefined && format !== 'octave') {
    file.notes.push('this is no file of Octave, so it has no variables to choose from');
  }
  if (options.triplets && format !== 'csv') file.notes.push('this is no table, so it was not read as a list of entries');
  return file;
}

/** The name has the last word only so that a file with a damaged header is refused, rather than read as a table. */
function detectFormat(bytes: Uint8Array, name = ''): FileFormat {
  if (isMatrixMarket(bytes)) return 'matrix-market';
  if (isOctave(bytes)) return 'octave';
  return isHarwellBoeing(bytes) ? 'harwell-boeing' : formatOfName(name) ?? 'csv';
}

/** The format that a file's extension stands for, if any. */
function formatOfName(name: string): FileFormat | undefined {
  const extension = /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
  if (/^(mtx|mm)$/.test(extension)) return 'matrix-market';
  if (/^(rb|hb|[rcip][suhzr][ae])$/.test(extension)) return 'harwell-boeing';
  if (extension === 'npy') return 'npy';
  return /^(csv|tsv|txt)$/.test(extension) ? 'csv' : undefined;
}
