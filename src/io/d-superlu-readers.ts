// The readers that SuperLU's example programs call. Where C has a file or the standard input, these take its content.
import { allocate, check, COMPLEX, WIDTH } from '../core/d-precision.js';
import type { Ref } from '../core/ref.js';
import { type ColumnFormat, type FileContent, readColumns } from './columns.js';

type Count = Ref<number>;
type Indices = Ref<Int32Array | null>;

function readInto(
  routine: string, format: ColumnFormat, input: FileContent, m: Count, n: Count, nonz: Count, nzval: Ref<Float64Array | null>,
  rowind: Indices, colptr: Indices,
): void {
  check(routine).at(2).ref('m', m).ref('n', n).ref('nonz', nonz).ref('nzval', nzval).ref('rowind', rowind).ref('colptr', colptr).finish();
  const A = readColumns(routine, format, input, COMPLEX), values = allocate(A.nnz), step = A.field === 'real' ? WIDTH : 1;
  A.values.forEach((x, k) => {
    values[step * k] = x;
    if (Number.isFinite(x) && !Number.isFinite(values[step * k])) throw new RangeError(`${routine}: ${x} is too large for this precision`);
  });
  [m.value, n.value, nonz.value] = [A.rows, A.columns, A.nnz];
  [nzval.value, rowind.value, colptr.value] = [values, A.rowind, A.colptr];
}

/**
 * Reads a matrix from a Harwell-Boeing file, into compressed columns. A symmetric one gets both triangles.
 *
 * @param input - (in) The text or the bytes of the file, which may be gzipped.
 * @param m - (out) The number of rows.
 * @param n - (out) The number of columns.
 * @param nonz - (out) The number of entries.
 * @param nzval - (out) A new array of their values.
 * @param rowind - (out) A new array of their rows, from 0.
 * @param colptr - (out) A new array of where each column starts, and then `nonz`.
 * @throws {@link MatrixFileError} if the file is wrong, or past the default limits. No output is then written.
 * @category SuperLU
 */
export function dreadhb(
  input: string | Uint8Array | ArrayBuffer, m: Ref<number>, n: Ref<number>, nonz: Ref<number>, nzval: Ref<Float64Array | null>,
  rowind: Ref<Int32Array | null>, colptr: Ref<Int32Array | null>,
): void {
  readInto('dreadhb', 'harwell-boeing', input, m, n, nonz, nzval, rowind, colptr);
}

/**
 * Reads a matrix from a Rutherford-Boeing file, into compressed columns. A symmetric one gets both triangles.
 *
 * @param input - (in) The text or the bytes of the file, which may be gzipped.
 * @param m - (out) The number of rows.
 * @param n - (out) The number of columns.
 * @param nonz - (out) The number of entries.
 * @param nzval - (out) A new array of their values.
 * @param rowind - (out) A new array of their rows, from 0.
 * @param colptr - (out) A new array of where each column starts, and then `nonz`.
 * @throws {@link MatrixFileError} if the file is wrong, or past the default limits. No output is then written.
 * @category SuperLU
 */
export function dreadrb(
  input: string | Uint8Array | ArrayBuffer, m: Ref<number>, n: Ref<number>, nonz: Ref<number>, nzval: Ref<Float64Array | null>,
  rowind: Ref<Int32Array | null>, colptr: Ref<Int32Array | null>,
): void {
  readInto('dreadrb', 'harwell-boeing', input, m, n, nonz, nzval, rowind, colptr);
}

/**
 * Reads a matrix from a Matrix Market file, into compressed columns. A symmetric one gets both triangles.
 *
 * @param input - (in) The text or the bytes of the file, which may be gzipped.
 * @param m - (out) The number of rows.
 * @param n - (out) The number of columns.
 * @param nonz - (out) The number of entries.
 * @param nzval - (out) A new array of their values.
 * @param rowind - (out) A new array of their rows, from 0.
 * @param colptr - (out) A new array of where each column starts, and then `nonz`.
 * @throws {@link MatrixFileError} if the file is wrong, or past the default limits. No output is then written.
 * @category SuperLU
 */
export function dreadMM(
  input: string | Uint8Array | ArrayBuffer, m: Ref<number>, n: Ref<number>, nonz: Ref<number>, nzval: Ref<Float64Array | null>,
  rowind: Ref<Int32Array | null>, colptr: Ref<Int32Array | null>,
): void {
  readInto('dreadMM', 'matrix-market', input, m, n, nonz, nzval, rowind, colptr);
}

/**
 * Reads a matrix from a list of rows, columns and values, into compressed columns.
 * Its first line has the order and the number of entries, or the rows, the columns and that number. Indices count from 1,
 * unless one is 0.
 *
 * @param input - (in) The text or the bytes of the file, which may be gzipped.
 * @param m - (out) The number of rows.
 * @param n - (out) The number of columns.
 * @param nonz - (out) The number of entries.
 * @param nzval - (out) A new array of their values.
 * @param rowind - (out) A new array of their rows, from 0.
 * @param colptr - (out) A new array of where each column starts, and then `nonz`.
 * @throws {@link MatrixFileError} if the file is wrong, or past the default limits. No output is then written.
 * @category SuperLU
 */
export function dreadtriple(
  input: string | Uint8Array | ArrayBuffer, m: Ref<number>, n: Ref<number>, nonz: Ref<number>, nzval: Ref<Float64Array | null>,
  rowind: Ref<Int32Array | null>, colptr: Ref<Int32Array | null>,
): void {
  readInto('dreadtriple', 'triplets', input, m, n, nonz, nzval, rowind, colptr);
}
