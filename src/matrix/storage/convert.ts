// Conversions between checked matrices. Each returns its argument, not a copy, when there is nothing to do.
import { type Compressed, withoutZeros } from './compress.js';
import { DenseMatrix } from './dense-matrix.js';
import { type Field, isZeroAt, widen, widthOf } from './field.js';
import type { Dense, Matrix, Sparse } from './operand.js';
import { SparseMatrix } from './sparse-matrix.js';

export function fromCompressed(rows: number, columns: number, { colptr, rowind, values }: Compressed, field: Field): Sparse {
  return new SparseMatrix(rows, columns, colptr, rowind, values, field);
}

/** A matrix of the shape and pattern of A, with other values. */
export function withValues<M extends Matrix>(A: M, values: Float64Array, field = A.field): M {
  return (A.isSparse ? new SparseMatrix(A.rows, A.columns, A.colptr, A.rowind, values, field)
    : new DenseMatrix(A.rows, A.columns, values, field)) as M;
}

/** A matrix that shares no array with A. */
export function copyOf<M extends Matrix>(A: M): M {
  if (!A.isSparse) return withValues(A, A.values.slice());
  return new SparseMatrix(A.rows, A.columns, A.colptr.slice(), A.rowind.slice(), A.values.slice(), A.field) as M;
}

/** A as a complex matrix, if `field` is complex. */
export function promoted<M extends Matrix>(A: M, field: Field): M {
  return field === 'complex' && A.field === 'real' ? withValues(A, widen(A.values), field) : A;
}

/** The columns of A from `first` up to `end`, as a dense matrix. */
export function denseColumns(A: Matrix, first: number, end: number): Dense {
  const { rows, field, values } = A, width = widthOf(field);
  if (!A.isSparse) return new DenseMatrix(rows, end - first, values.subarray(first * rows * width, end * rows * width), field);
  const D = new DenseMatrix(rows, end - first, undefined, field), { colptr, rowind } = A;
  for (let j = first; j < end; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      for (let part = 0; part < width; part++) D.values[(rowind[p] + (j - first) * rows) * width + part] = values[p * width + part];
    }
  }
  return D;
}

export function asDense(A: Matrix): Dense {
  return A.isSparse ? denseColumns(A, 0, A.columns) : A;
}

/** A as a sparse matrix that stores no zero. */
export function asSparse(A: Matrix): Sparse {
  const { rows, columns, field } = A, width = widthOf(field);
  if (A.isSparse) {
    const entries = withoutZeros(A, field);
    return entries === A ? A : fromCompressed(rows, columns, entries, field);
  }
  let count = 0;
  for (let at = 0; at < rows * columns; at++) if (!isZeroAt(field, A.values, at)) count++;
  const colptr = new Int32Array(columns + 1), rowind = new Int32Array(count), values = new Float64Array(count * width);
  for (let j = 0, at = 0, p = 0; j < columns; colptr[++j] = p) {
    for (let i = 0; i < rows; i++, at++) {
      if (isZeroAt(field, A.values, at)) continue;
      for (let part = 0; part < width; part++) values[p * width + part] = A.values[at * width + part];
      rowind[p++] = i;
    }
  }
  return new SparseMatrix(rows, columns, colptr, rowind, values, field);
}

/** Sparse matrices of `rows` rows, side by side. */
export function sideBySide(rows: number, blocks: readonly Sparse[], field: Field): Sparse {
  const width = widthOf(field), columns = blocks.reduce((sum, B) => sum + B.columns, 0), count = blocks.reduce((sum, B) => sum + B.nnz, 0);
  const colptr = new Int32Array(columns + 1), rowind = new Int32Array(count), values = new Float64Array(count * width);
  let j = 0;
  for (const B of blocks) {
    const start = colptr[j];
    rowind.set(B.rowind, start);
    values.set(B.values, start * width);
    for (let k = 1; k <= B.columns; k++) colptr[++j] = start + B.colptr[k];
  }
  return new SparseMatrix(rows, columns, colptr, rowind, values, field);
}
