import { checkChoice, checkIndex, checkSize, integers, isList } from './checks.js';
import { compress, identityOrder, withoutZeros } from './compress.js';
import { asDense, asSparse, copyOf, fromCompressed } from './convert.js';
import { DenseMatrix } from './dense-matrix.js';
import { type Entry, type Field, widthOf } from './field.js';
import type { MatrixJSON } from './json.js';
import {
  type FieldOf, type Matrix, type MatrixLike, operand, type Operand, operandOrScalar, type Sparse,
} from './operand.js';
import { SparseMatrix } from './sparse-matrix.js';

/**
 * Makes a dense matrix.
 *
 * @param A - An array of rows, a flat array for one column, or a matrix. One `{ re, im }` entry makes the result complex.
 * @returns A new matrix, which shares nothing with `A`.
 */
export function full<const M extends MatrixLike>(A: M): DenseMatrix<FieldOf<M>>;
export function full(A: MatrixLike): DenseMatrix<Field> {
  const matrix = operand('full', 'A', A);
  return matrix.isSparse || Array.isArray(A) ? asDense(matrix) : copyOf(matrix);
}

/**
 * Makes a sparse copy of a matrix, without its zeros.
 *
 * @param A - A matrix, an array of rows, or a flat array for one column.
 */
export function sparse<const M extends MatrixLike>(A: M): SparseMatrix<FieldOf<M>>;
/**
 * Makes a sparse matrix of zeros.
 *
 * @param m - The number of rows.
 * @param n - The number of columns.
 */
export function sparse(m: number, n: number): SparseMatrix;
/**
 * Makes the sparse matrix S(i[k], j[k]) = v[k], in time linear in the entries and columns. Zeros are not stored.
 *
 * @param i - The rows, counted from 0. Here and in `j` and `v`, a scalar stands for a list that repeats it.
 * @param j - The columns, counted from 0.
 * @param v - The values: an array of numbers or of `{ re, im }`, or a dense matrix, which is read column by column.
 * @param m - The number of rows; by default, just enough.
 * @param n - The number of columns; by default, just enough.
 * @param duplicates - Of values given for one place, `'sum'` or `'summation'`, the default, keeps the sum, and
 * `'unique'` the last.
 */
export function sparse<const V extends Values>(
  i: Indices, j: Indices, v: V, m?: number, n?: number, duplicates?: Duplicates,
): SparseMatrix<FieldOf<V>>;
/** The same, just large enough. */
export function sparse<const V extends Values>(i: Indices, j: Indices, v: V, duplicates: Duplicates): SparseMatrix<FieldOf<V>>;
export function sparse(
  first: MatrixLike | number, j?: Indices, v?: Operand, m?: number | Duplicates, n?: number, duplicates = 'sum',
): Sparse {
  if (typeof m === 'string' && n === undefined) {
    return sparse(first as Indices, j as Indices, v as Values, undefined, undefined, m);
  }
  if (v === undefined && (isList(j) || m !== undefined || n !== undefined)) {
    throw new TypeError('sparse: i and j need the values v');
  }
  if (j === undefined && v === undefined) {
    const A = operand('sparse', 'A', first as MatrixLike), S = asSparse(A);
    return A.isSparse ? copyOf(S) : S;
  }
  if (v !== undefined) return fromTriplets(first as Indices, j as Indices, v, m as number | undefined, n, duplicates);
  checkSize('sparse', 'm', first);
  checkSize('sparse', 'n', j);
  return new SparseMatrix(first, j, new Int32Array(j + 1), [], []);
}

/** @inline */
type Indices = number | ArrayLike<number>;
/** @inline */
type Values = Entry | boolean | ArrayLike<Entry | boolean> | DenseMatrix<Field>;
/** @inline */
type Duplicates = 'sum' | 'summation' | 'unique';

/**
 * Makes a sparse identity matrix.
 *
 * @param m - The number of rows.
 * @param n - The number of columns; `m` by default.
 */
export function speye(m: number, n = m): SparseMatrix {
  checkSize('speye', 'm', m);
  checkSize('speye', 'n', n);
  const diagonal = identityOrder(Math.min(m, n));
  return sparse(diagonal, diagonal, 1, m, n);
}

/**
 * Makes a dense identity matrix.
 *
 * @param m - The number of rows.
 * @param n - The number of columns; `m` by default.
 */
export function eye(m: number, n = m): DenseMatrix {
  checkSize('eye', 'm', m);
  checkSize('eye', 'n', n);
  return full(speye(m, n));
}

/**
 * Makes a dense matrix of zeros.
 *
 * @param m - The number of rows.
 * @param n - The number of columns; `m` by default.
 */
export function zeros(m: number, n = m): DenseMatrix {
  checkSize('zeros', 'm', m);
  checkSize('zeros', 'n', n);
  return new DenseMatrix(m, n);
}

/**
 * Makes a dense matrix of ones.
 *
 * @param m - The number of rows.
 * @param n - The number of columns; `m` by default.
 */
export function ones(m: number, n = m): DenseMatrix {
  checkSize('ones', 'm', m);
  checkSize('ones', 'n', n);
  const A = new DenseMatrix(m, n);
  A.values.fill(1);
  return A;
}

/**
 * Restores a matrix that went through JSON, `structuredClone` or `postMessage`, which keep its fields but not its methods.
 *
 * @param source - The text of `JSON.stringify`, the object of `JSON.parse`, or the clone, whose arrays are used in place.
 */
export function fromJSON(source: string | MatrixJSON | Matrix): Matrix {
  return operand('fromJSON', 'the source', typeof source === 'string' ? JSON.parse(source) : source as Matrix);
}

function fromTriplets(
  i: Indices, j: Indices, v: Operand, m: number | undefined, n: number | undefined, duplicates: string,
): Sparse {
  checkChoice('sparse', 'duplicates', duplicates, ['sum', 'summation', 'unique']);
  let rows = integers('sparse', 'i', typeof i === 'number' ? [i] : i);
  let columns = integers('sparse', 'j', typeof j === 'number' ? [j] : j);
  const given = asDense(operandOrScalar('sparse', 'v', v)), { field } = given, width = widthOf(field);
  let { values } = given;

  const lengths = [rows.length, columns.length, values.length / width], count = lengths.find((length) => length !== 1) ?? 1;
  if (lengths.some((length) => length !== 1 && length !== count)) {
    throw new RangeError(`sparse: i, j and v must have one length, but have ${lengths.join(', ')}`);
  }
  if (rows.length !== count) rows = new Int32Array(count).fill(rows[0]);
  if (columns.length !== count) columns = new Int32Array(count).fill(columns[0]);
  if (lengths[2] !== count) values = new Float64Array(count * width).map((_zero, k) => given.values[k % width]);

  const height = extentOf('i', rows, 'm', m), breadth = extentOf('j', columns, 'n', n);
  const entries = compress(height, breadth, rows, columns, values, field, duplicates === 'unique');
  return fromCompressed(height, breadth, withoutZeros(entries, field), field);
}

/** The given size, or the least that holds the indices, after checking both. */
function extentOf(name: string, indices: Int32Array, sizeName: string, given: number | undefined): number {
  const size = given ?? indices.reduce((most, index) => Math.max(most, index + 1), 0);
  checkSize('sparse', sizeName, size);
  for (let k = 0; k < indices.length; k++) {
    if (indices[k] < 0 || indices[k] >= size) checkIndex('sparse', `${name}[${k}]`, indices[k], size);
  }
  return size;
}
