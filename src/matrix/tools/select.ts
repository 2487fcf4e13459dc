// Parts of a matrix, by lists of indices that are in range.
import { ColumnBuilder } from '../storage/column-builder.js';
import { identityOrder } from '../storage/compress.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { widthOf } from '../storage/field.js';
import type { Dense, Matrix, Sparse } from '../storage/operand.js';

/** A(rows, columns) */
export function selected<M extends Matrix>(A: M, rows: Int32Array, columns: Int32Array): M {
  return (A.isSparse ? fromSparse(A, rows, columns) : fromDense(A, rows, columns)) as M;
}

/** A, with its one row or its one column repeated to fill this shape. */
export function repeatedTo<M extends Matrix>(A: M, rows: number, columns: number): M {
  if (A.rows === rows && A.columns === columns) return A;
  const indices = (has: number, needs: number): Int32Array => (has === needs ? identityOrder(has) : new Int32Array(needs));
  return selected(A, indices(A.rows, rows), indices(A.columns, columns));
}

function fromDense(A: Dense, rows: Int32Array, columns: Int32Array): Dense {
  const B = new DenseMatrix(rows.length, columns.length, undefined, A.field), width = widthOf(A.field);
  for (let j = 0, to = 0; j < columns.length; j++) {
    for (let i = 0; i < rows.length; i++) {
      for (let part = 0; part < width; part++) B.values[to++] = A.values[(rows[i] + columns[j] * A.rows) * width + part];
    }
  }
  return B;
}

function fromSparse(A: Sparse, rows: Int32Array, columns: Int32Array): Sparse {
  // The places that each row of A takes in the result, as linked lists.
  const first = new Int32Array(A.rows).fill(-1), next = new Int32Array(rows.length);
  for (let i = rows.length - 1; i >= 0; i--) {
    next[i] = first[rows[i]];
    first[rows[i]] = i;
  }
  const B = new ColumnBuilder(rows.length, columns.length, A.field), width = widthOf(A.field);
  const column = new Float64Array(rows.length * width), touched = new Int32Array(rows.length);
  for (const j of columns) {
    let count = 0;
    for (let p = A.colptr[j]; p < A.colptr[j + 1]; p++) {
      for (let i = first[A.rowind[p]]; i >= 0; i = next[i]) {
        for (let part = 0; part < width; part++) column[i * width + part] = A.values[p * width + part];
        touched[count++] = i;
      }
    }
    B.addColumn(column, touched, count);
  }
  return B.finish();
}
