// What the functions of this layer accept as a matrix, and how the types of their results follow from it.
import type { Complex } from '../../core/complex.js';
import { describeValue } from '../../core/values.js';
import { isList, isRecord, reals } from './checks.js';
import { DenseMatrix } from './dense-matrix.js';
import { columnStart, rowAt } from './entries.js';
import { type Entry, type Field, isEntry, type Join, widthOf, writeEntry } from './field.js';
import { withArrays } from './json.js';
import { SparseMatrix } from './sparse-matrix.js';

/** A dense or a sparse matrix; `isSparse` tells which. */
export type Matrix<F extends Field = Field> = DenseMatrix<F> | SparseMatrix<F>;

/** A matrix; an array of rows; or a flat array, which stands for a column. Booleans count as 1 and 0. */
export type MatrixLike = Matrix | readonly ArrayLike<Entry | boolean>[] | ArrayLike<Entry | boolean>;

/** A {@link MatrixLike}, or a single number. */
export type Operand = MatrixLike | Entry | boolean;

/** The field of an {@link Operand}. It is either field where the type leaves open whether there is a complex entry. */
export type FieldOf<M> = M extends Matrix ? M['field']
  : M extends number | boolean | ArrayLike<number | boolean> | readonly ArrayLike<number | boolean>[] ? 'real'
    : true extends HoldsComplex<M> ? 'complex' : Field;

/** @inline */
type HoldsComplex<M> = [M] extends [Complex | ArrayLike<Complex> | ArrayLike<ArrayLike<Complex>>] ? true
  : [M] extends [readonly [unknown, ...unknown[]]] ? { [K in keyof M]: HoldsComplex<M[K]> }[number] : false;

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
  const A = ArrayBuffer.isView(value.values) ? value : withArrays(routine, value), { rows, columns, values, field } = A;
  return A.isSparse ? new SparseMatrix(rows, columns, A.colptr, A.rowind, values, field)
    : new DenseMatrix(rows, columns, values, field);
}

/** Tells an argument that may be a matrix from one that holds options. */
export const isMatrixLike = (value: unknown): boolean => isList(value) || (isRecord(value) && 'isSparse' in value);

export const isScalar = (value: unknown): value is Entry | boolean => isEntry(value) || typeof value === 'boolean';

/** The same, with a number as a 1×1 matrix. */
export function operandOrScalar(routine: string, name: string, value: Operand): Matrix {
  return operand(routine, name, isScalar(value) ? [value] : value);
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
  const entryAt = (i: number, j: number): unknown => {
    const entry = nested ? (lists[i] as ArrayLike<unknown>)[j] : lists[i];
    return typeof entry === 'boolean' ? Number(entry) : entry;
  };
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
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) writeEntry(field, A.values, i + j * rows, entryAt(i, j) as Entry);
  }
  return A;
}
