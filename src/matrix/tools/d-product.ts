// @twins z
import { gemm } from '../../blas/kernels/d-gemm.js';
import { axpy } from '../../blas/kernels/d-vector.js';
import { add, allocate, get, mul, ONE, set } from '../../core/d-precision.js';
import { ColumnBuilder } from '../storage/column-builder.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense, Matrix, Sparse } from '../storage/operand.js';

/** A·B, for matrices of this precision. */
export function product(A: Matrix, B: Matrix): Matrix {
  if (A.isSparse && B.isSparse) return sparseProduct(A, B);
  const m = A.rows, C = new DenseMatrix(m, B.columns, undefined, A.field);
  if (B.isSparse) {
    for (let j = 0; j < B.columns; j++) {
      for (let p = B.colptr[j]; p < B.colptr[j + 1]; p++) axpy(m, get(B.values, p), A.values, B.rowind[p] * m, 1, C.values, j * m, 1);
    }
  } else if (A.isSparse) {
    addSparseTimesDense(A, B, C.values);
  } else {
    gemm('N', 'N', m, B.columns, A.columns, ONE, A.values, 0, m, B.values, 0, B.rows, C.values, 0, m);
  }
  return C;
}

function addSparseTimesDense({ rows, columns, colptr, rowind, values }: Sparse, B: Dense, c: Float64Array): void {
  for (let j = 0; j < B.columns; j++) {
    for (let k = 0; k < columns; k++) {
      const factor = get(B.values, k + j * columns);
      for (let p = colptr[k]; p < colptr[k + 1]; p++) {
        const at = rowind[p] + j * rows;
        set(c, at, add(get(c, at), mul(get(values, p), factor)));
      }
    }
  }
}

/** Gustavson's method: each column of the result is summed in a dense vector, of which only its own rows are touched. */
function sparseProduct(A: Sparse, B: Sparse): Sparse {
  const C = new ColumnBuilder(A.rows, B.columns, A.field);
  const sums = allocate(A.rows), touched = new Int32Array(A.rows), lastColumn = new Int32Array(A.rows).fill(-1);
  for (let j = 0; j < B.columns; j++) {
    let count = 0;
    for (let q = B.colptr[j]; q < B.colptr[j + 1]; q++) {
      const k = B.rowind[q], factor = get(B.values, q);
      for (let p = A.colptr[k]; p < A.colptr[k + 1]; p++) {
        const i = A.rowind[p], term = mul(get(A.values, p), factor);
        if (lastColumn[i] === j) {
          set(sums, i, add(get(sums, i), term));
        } else {
          set(sums, i, term);
          lastColumn[i] = j;
          touched[count++] = i;
        }
      }
    }
    C.addColumn(sums, touched, count);
  }
  return C.finish();
}
