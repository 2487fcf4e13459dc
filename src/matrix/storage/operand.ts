// What the functions of this layer accept as a matrix, and how the types of their results follow from it.
import { describeValue } from '../../core/values.js';
import { isList, reals } from './checks.js';
import { DenseMatrix } from './dense-matrix.js';
import { columnStart, rowAt } from './entries.js';
import { type Entry, type Field, isEntry, type Join, widthOf, writeEntry } from './field.js';
import { SparseMatrix } from './sparse-matrix.js';

/** A dense or a sparse matrix; `isSparse` tells which. */
export type Matrix<F extends Field = Field> = DenseMatrix<F> | SparseMatrix<F>;

/** A matrix; an array of rows; or a flat array, which stands for a column. */
export type MatrixLike = Matrix | readonly ArrayLike<Entry>[] | ArrayLike<Entry>;

/** The field of a {@link MatrixLike}. */
export type FieldOf<M> = M extends Matrix ? M['field']
  : M extends number | ArrayLike<number> | readonly ArrayLike<number>[] ? 'real' : 'complex';

/** A matrix of field F, sparse where M is. */
export type StoredLike<M, F extends Field = FieldOf<M>> = M extends { isSparse: true } ? SparseMatrix<F> : DenseMatrix<F>;

/** A matrix of the field that A and B have between them, sparse where both are. */
export type Combined<A, B> = A extends { isSparse: true }
  ? StoredLike<B, Join<FieldOf<A>, FieldOf<B>>> : DenseMatrix<Join<FieldOf<A>, FieldOf<B>>>;

export type Dense = DenseMatrix<Field>;
export type Sparse = SparseMatrix<Field>;

/** An argument as a matrix. The arrays of a sparse one are open to the user, so they are checked anew. */
export function operand(routine: string, name: string, value: MatrixLike): Matrix {
  if (isList(value)) return fromLists(routine, name, value);
  if (typeof value !== 'object' || value === null || !('isSparse' in value)) {
    throw new TypeError(`${routine}: ${name} must be a matrix or an array, but is ${describeValue(value)}`);
  }
  const { rows, columns, values, field } = value;
  return value.isSparse ? new SparseMatrix(rows, columns, value.colptr, value.rowind, values, field)
    : new DenseMatrix(rows, columns, values, field);
}

export function shapeOf(A: Matrix): string {
  return `${A.rows}×${A.columns}`;
}

export function checkSquare(routine: string, name: string, A: Matrix): void {
  if (A.rows !== A.columns) throw new RangeError(`${routine}: ${name} must be square, but is ${shapeOf(A)}`);
}

export function allFinite(values: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) if (!Number.isFinite(values[k])) return false;
  return true;
}

/** Returns A, unless it holds NaN or an infinity. */
export function checkFinite(routine: string, name: string, A: Matrix): Matrix {
  if (allFinite(A.values)) return A;
  const cell = A.values.findIndex((value) => !Number.isFinite(value)), p = Math.floor(cell / widthOf(A.field));
  let j = 0;
  while (columnStart(A, j + 1) <= p) j++;
  throw new RangeError(`${routine}: ${name} must be finite, but ${name}(${rowAt(A, p, j)}, ${j}) holds ${A.values[cell]}`);
}

function fromLists(routine: string, name: string, lists: ArrayLike<unknown>): Dense {
  if (ArrayBuffer.isView(lists)) return new DenseMatrix(lists.length, 1, reals(routine, name, lists as ArrayLike<number>));
  const first = lists[0], nested = isList(first), rows = lists.length, columns = nested ? first.length : Math.min(rows, 1);
  const entryAt = (i: number, j: number): unknown => (nested ? (lists[i] as ArrayLike<unknown>)[j] : lists[i]);
  let field: Field = 'real';
  for (let i = 0; i < rows; i++) {
    const row = lists[i];
    if (nested && (!isList(row) || row.length !== columns)) {
      const found = isList(row) ? `has ${row.length}` : 'is no array';
      throw new RangeError(`${routine}: row ${i} of ${name} must have ${columns} entries, but ${found}`);
    }
    for (let j = 0; j < columns; j++) {
      const entry = entryAt(i, j);
      if (!isEntry(entry)) {
        throw new TypeError(`${routine}: ${name}(${i}, ${j}) must be a number or { re, im }, but is ${describeValue(entry)}`);
      }
      if (typeof entry !== 'number') field = 'complex';
    }
  }
  const A = new DenseMatrix<Field>(rows, columns, undefined, field);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) writeEntry(field, A.values, i + j * rows, entryAt(i, j) as Entry);
  return A;
}
