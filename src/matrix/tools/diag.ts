import { describeValue } from '../../core/values.js';
import { checkNoSurplus } from '../storage/checks.js';
import { identityOrder } from '../storage/compress.js';
import { sparse } from '../storage/construct.js';
import { asDense, asSparse } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { locate } from '../storage/entries.js';
import { widthOf } from '../storage/field.js';
import { type Dense, type Matrix, type MatrixLike, operand, type StoredLike } from '../storage/operand.js';

/**
 * Of a row or a column, the square matrix with that diagonal; of any other matrix, its diagonal, as a column.
 *
 * @param A - The vector or matrix. The result is sparse if it is.
 * @param k - Which diagonal: 0, the default, is the main one, and a positive one lies above it.
 */
export function diag<const M extends MatrixLike>(A: M, k?: number): StoredLike<M>;
export function diag(matrix: MatrixLike, k = 0, ...surplus: unknown[]): Matrix {
  checkNoSurplus('diag', 'A and k', surplus);
  if (!Number.isInteger(k)) throw new RangeError(`diag: k must be an integer, but is ${describeValue(k)}`);
  const A = operand('diag', 'A', matrix), top = Math.max(0, -k), left = Math.max(0, k);
  const result = A.rows === 1 || A.columns === 1 ? spread(asDense(A), top, left) : gathered(A, top, left);
  return A.isSparse ? asSparse(result) : asDense(result);
}

function spread(v: Dense, top: number, left: number): Matrix {
  const places = identityOrder(v.rows * v.columns), n = places.length + top + left;
  return sparse(places.map((p) => p + top), places.map((p) => p + left), v, n, n);
}

function gathered(A: Matrix, top: number, left: number): Matrix {
  const length = Math.max(0, Math.min(A.rows - top, A.columns - left)), width = widthOf(A.field);
  const v = new DenseMatrix(length, A.rows + A.columns > 0 ? 1 : 0, undefined, A.field);
  for (let k = 0; k < length; k++) {
    const p = locate(A, top + k, left + k);
    for (let part = 0; p >= 0 && part < width; part++) v.values[k * width + part] = A.values[p * width + part];
  }
  return v;
}
