import { describeValue } from '../core/values.js';
import { readTable } from './csv/read.js';
import { plainBytes } from './decode.js';
import { MatrixFileError } from './error.js';
import { isHarwellBoeing } from './harwell-boeing/header.js';
import { readHarwellBoeing } from './harwell-boeing/read.js';
import { Lines } from './lines.js';
import { isMatrixMarket, readMatrixMarket } from './matrix-market.js';
import type { FileFormat, MatrixFile, ReadOptions } from './types.js';

/**
 * Reads a matrix from the content of a file: Matrix Market, Harwell-Boeing, Rutherford-Boeing, or a table of numbers such
 * as CSV or TSV. Bytes may be gzipped, and in UTF-8, UTF-16 or a code page.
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
  const bytes = plainBytes(input, options), format = options.format ?? detectFormat(bytes, options.name);
  if (format === 'csv') return readTable(bytes, options);
  if (!new Lines(bytes, {}).next()) throw new MatrixFileError(options.name, undefined, 'the file is empty');
  if (format === 'matrix-market') return readMatrixMarket(bytes, options);
  if (format === 'harwell-boeing') return readHarwellBoeing(bytes, options);
  throw new RangeError(`readMatrix: format must be 'matrix-market', 'harwell-boeing' or 'csv', but is ${describeValue(format)}`);
}

/** The name has the last word only so that a file with a damaged header is refused, rather than read as a table. */
function detectFormat(bytes: Uint8Array, name = ''): FileFormat {
  if (isMatrixMarket(bytes)) return 'matrix-market';
  return isHarwellBoeing(bytes) ? 'harwell-boeing' : formatOfName(name) ?? 'csv';
}

/** The format that a file's extension stands for, if any. */
export function formatOfName(name: string): FileFormat | undefined {
  const extension = /\.(\w+)(\.gz)?$/.exec(name.toLowerCase())?.[1] ?? '';
  if (/^(mtx|mm)$/.test(extension)) return 'matrix-market';
  if (/^(rb|hb|[rcip][suhzr][ae])$/.test(extension)) return 'harwell-boeing';
  return /^(csv|tsv|txt)$/.test(extension) ? 'csv' : undefined;
}
