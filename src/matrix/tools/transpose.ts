import { startsOf } from '../storage/compress.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { widthOf } from '../storage/field.js';
import { type Dense, type Matrix, type MatrixLike, operand, type Sparse, type StoredLike } from '../storage/operand.js';
import { SparseMatrix } from '../storage/sparse-matrix.js';

/** The transpose of `A`, without conjugation: Octave's `A.'`. */
export function transpose<const M extends MatrixLike>(A: M): StoredLike<M>;
export function transpose(A: MatrixLike): Matrix {
  return transposed(operand('transpose', 'A', A));
}

/** The conjugate transpose of `A`: Octave's `A'`, and Eigen's `adjoint()`. */
export function ctranspose<const M extends MatrixLike>(A: M): StoredLike<M>;
export function ctranspose(A: MatrixLike): Matrix {
  return transposed(operand('ctranspose', 'A', A), true);
}

export function transposed<M extends Matrix>(A: M, conjugate = false): M {
  const T = A.isSparse ? transposeSparse(A) : transposeDense(A);
  if (conjugate && A.field === 'complex') for (let k = 1; k < T.values.length; k += 2) T.values[k] = 0 - T.values[k];
  return T as M;
}

/** The rows that are read at a time, so that the lines being written stay in the cache. */
const STRIP = 32;

function transposeDense({ rows, columns, values, field }: Dense): Dense {
  const T = new DenseMatrix(columns, rows, undefined, field), width = widthOf(field);
  for (let top = 0; top < rows; top += STRIP) {
    for (let j = 0; j < columns; j++) {
      for (let i = top; i < Math.min(rows, top + STRIP); i++) {
        for (let part = 0; part < width; part++) {
          T.values[(j + i * columns) * width + part] = values[(i + j * rows) * width + part];
        }
      }
    }
  }
  return T;
}

function transposeSparse({ rows, columns, colptr, rowind, values, field }: Sparse): Sparse {
  const width = widthOf(field), starts = startsOf(rowind, rows), next = starts.slice();
  const indices = new Int32Array(rowind.length), cells = new Float64Array(values.length);
  for (let j = 0; j < columns; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const to = next[rowind[p]]++;
      indices[to] = j;
      for (let part = 0; part < width; part++) cells[to * width + part] = values[p * width + part];
    }
  }
  return new SparseMatrix(columns, rows, starts, indices, cells, field);
}
