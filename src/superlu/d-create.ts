// Making and copying matrices. A matrix uses the arrays that it is given, and the routines that read it check them.
import { copyBlock } from '../blas/kernels/d-block.js';
import { allocate, check, get, set, WIDTH } from '../core/d-precision.js';
import type { LongIndices } from '../core/long-indices.js';
import type { Ref } from '../core/ref.js';
import { type Dtype_t, type Mtype_t, SLU_NC, SLU_NR, type Stype_t } from './constants.js';
import { DNformat, type NCformat, SCformat, type SuperMatrix } from './structs.js';
import { checkCompressed, requireStructs, struct } from './support/arguments.js';
import { checkSparse, valuesOf } from './support/d-arguments.js';
import { compressedStore, describeMatrix, storedPattern } from './support/matrices.js';

/**
 * Makes a matrix of compressed columns. It shares the three arrays.
 *
 * @param A - (out) The matrix.
 * @param m - (in) The number of rows.
 * @param n - (in) The number of columns.
 * @param nnz - (in) The number of entries.
 * @param nzval - (in) Extent `nnz`. The values, column by column.
 * @param rowind - (in) Extent `nnz`. The row of each value. A `BigInt64Array` serves only the `_64` drivers.
 * @param colptr - (in) Extent `n + 1`. Where each column starts, and then `nnz`.
 * @param stype - (in) `SLU_NC`; or `SLU_NR`, and then the arrays are compressed rows.
 * @param dtype - (in) The precision: `SLU_S`, `SLU_D`, `SLU_C` or `SLU_Z`, as the routine's first letter.
 * @param mtype - (in) The kind of matrix; `SLU_GE` for the drivers.
 * @category SuperLU
 */
export function dCreate_CompCol_Matrix(
  A: SuperMatrix, m: number, n: number, nnz: number, nzval: Float64Array, rowind: LongIndices, colptr: LongIndices,
  stype: Stype_t, dtype: Dtype_t, mtype: Mtype_t,
): void {
  requireStructs('dCreate_CompCol_Matrix', 'SuperMatrix', 'A', A);
  describeMatrix(A, m, n, compressedStore(stype, SLU_NC, nnz, nzval, rowind, colptr), stype, dtype, mtype);
}

/**
 * Makes a matrix of compressed rows. It shares the three arrays.
 *
 * @param A - (out) The matrix.
 * @param m - (in) The number of rows.
 * @param n - (in) The number of columns.
 * @param nnz - (in) The number of entries.
 * @param nzval - (in) Extent `nnz`. The values, row by row.
 * @param colind - (in) Extent `nnz`. The column of each value. A `BigInt64Array` serves only the `_64` drivers.
 * @param rowptr - (in) Extent `m + 1`. Where each row starts, and then `nnz`.
 * @param stype - (in) `SLU_NR`; or `SLU_NC`, and then the arrays are compressed columns.
 * @param dtype - (in) The precision, as the routine's first letter.
 * @param mtype - (in) The kind of matrix; `SLU_GE` for the drivers.
 * @category SuperLU
 */
export function dCreate_CompRow_Matrix(
  A: SuperMatrix, m: number, n: number, nnz: number, nzval: Float64Array, colind: LongIndices, rowptr: LongIndices,
  stype: Stype_t, dtype: Dtype_t, mtype: Mtype_t,
): void {
  requireStructs('dCreate_CompRow_Matrix', 'SuperMatrix', 'A', A);
  describeMatrix(A, m, n, compressedStore(stype, SLU_NR, nnz, nzval, colind, rowptr), stype, dtype, mtype);
}

/**
 * Makes a dense matrix. It shares the array.
 *
 * @param X - (out) The matrix.
 * @param m - (in) The number of rows.
 * @param n - (in) The number of columns.
 * @param x - (in) Extent `ldx × n`. The values; may be `null` if n = 0.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ m.
 * @param stype - (in) `SLU_DN`.
 * @param dtype - (in) The precision, as the routine's first letter.
 * @param mtype - (in) `SLU_GE`.
 * @category SuperLU
 */
export function dCreate_Dense_Matrix(
  X: SuperMatrix, m: number, n: number, x: Float64Array | null, ldx: number, stype: Stype_t, dtype: Dtype_t, mtype: Mtype_t,
): void {
  requireStructs('dCreate_Dense_Matrix', 'SuperMatrix', 'X', X);
  describeMatrix(X, m, n, Object.assign(new DNformat(), { lda: ldx, nzval: x ?? allocate(0) }), stype, dtype, mtype);
}

/**
 * Makes a matrix of supernodes. It shares the arrays, which {@link SCformat} describes.
 *
 * @param L - (out) The matrix.
 * @param m - (in) The number of rows.
 * @param n - (in) The number of columns.
 * @param nnz - (in) The number of entries.
 * @param nzval - (in) Extent `nzval_colptr[n]`. The values.
 * @param nzval_colptr - (in) Extent `n + 1`. Where each column starts in `nzval`.
 * @param rowind - (in) Extent `rowind_colptr[n]`. The rows of each supernode.
 * @param rowind_colptr - (in) Extent `n + 1`. Where each column starts in `rowind`.
 * @param col_to_sup - (in) Extent `n + 1`. The supernode of each column, and then the index of the last supernode.
 * @param sup_to_col - (in) Extent `col_to_sup[n] + 2`. The first column of each supernode, and then n.
 * @param stype - (in) `SLU_SC`.
 * @param dtype - (in) The precision, as the routine's first letter.
 * @param mtype - (in) `SLU_TRLU` for a factor L.
 * @category SuperLU
 */
export function dCreate_SuperNode_Matrix(
  L: SuperMatrix, m: number, n: number, nnz: number, nzval: Float64Array, nzval_colptr: Int32Array, rowind: Int32Array,
  rowind_colptr: Int32Array, col_to_sup: Int32Array, sup_to_col: Int32Array, stype: Stype_t, dtype: Dtype_t, mtype: Mtype_t,
): void {
  requireStructs('dCreate_SuperNode_Matrix', 'SuperMatrix', 'L', L);
  if (check('dCreate_SuperNode_Matrix').at(3).size('n', n).at(9).integers('col_to_sup', col_to_sup, n + 1).rejected()) return;
  const fields = { nnz, nsuper: n === 0 ? -1 : col_to_sup[n], nzval, nzval_colptr, rowind, rowind_colptr, col_to_sup, sup_to_col };
  describeMatrix(L, m, n, Object.assign(new SCformat(), fields), stype, dtype, mtype);
}

/**
 * Copies a matrix of compressed columns into the arrays of another.
 *
 * @param A - (in) The matrix, in `SLU_NC`.
 * @param B - (in, out) On entry, a matrix in `SLU_NC` whose arrays are long enough; on exit, the copy.
 * @category SuperLU
 */
export function dCopy_CompCol_Matrix(A: SuperMatrix, B: SuperMatrix): void {
  requireStructs('dCopy_CompCol_Matrix', 'SuperMatrix', 'A B', A, B);
  const c = check('dCopy_CompCol_Matrix'), target = B.Store as NCformat;
  checkSparse(c, 1, 'A', A, false);
  const entries = c.passing() ? storedPattern(A).colptr[A.ncol] : 0;
  if (struct(c, 2, 'B').legalIf(Boolean(target) && B.Stype === SLU_NC, 'must be stored as SLU_NC').passing()) {
    c.vector('B.Store.nzval', target.nzval, entries).integers('B.Store.rowind', target.rowind, entries)
      .integers('B.Store.colptr', target.colptr, A.ncol + 1);
  }
  if (c.rejected()) return;

  const source = storedPattern(A);
  target.nnz = (A.Store as NCformat).nnz;
  target.colptr.set(source.colptr.subarray(0, A.ncol + 1));
  if (entries > 0) {
    target.nzval.set(valuesOf(A).subarray(0, entries * WIDTH));
    target.rowind.set(source.rowind.subarray(0, entries));
  }
  describeMatrix(B, A.nrow, A.ncol, target, A.Stype, A.Dtype, A.Mtype);
}

/**
 * Copies a dense matrix.
 *
 * @param M - (in) The number of rows.
 * @param N - (in) The number of columns.
 * @param X - (in) Extent `ldx × N`. The matrix.
 * @param ldx - (in) The leading dimension of `X`; ldx ≥ M.
 * @param Y - (out) Extent `ldy × N`. The copy.
 * @param ldy - (in) The leading dimension of `Y`; ldy ≥ M.
 * @category SuperLU
 */
export function dCopy_Dense_Matrix(M: number, N: number, X: Float64Array, ldx: number, Y: Float64Array, ldy: number): void {
  if (check('dCopy_Dense_Matrix').size('M', M).size('N', N).block('X', X, M, N, ldx).block('Y', Y, M, N, ldy, 'out').rejected()) return;
  copyBlock(M, N, X, 0, ldx, Y, 0, ldy);
}

/**
 * Turns compressed rows into compressed columns, in new arrays. The rows of each column come out in order.
 *
 * @param m - (in) The number of rows.
 * @param n - (in) The number of columns.
 * @param nnz - (in) The number of entries, `rowptr[m]`.
 * @param a - (in) Extent `nnz`. The values, row by row.
 * @param colind - (in) Extent `nnz`. The column of each value.
 * @param rowptr - (in) Extent `m + 1`. Where each row starts.
 * @param at - (out) Receives the values, column by column.
 * @param rowind - (out) Receives the row of each value.
 * @param colptr - (out) Receives where each column starts.
 * @category SuperLU
 */
export function dCompRow_to_CompCol(
  m: number, n: number, nnz: number, a: Float64Array, colind: Int32Array, rowptr: Int32Array,
  at: Ref<Float64Array | null>, rowind: Ref<Int32Array | null>, colptr: Ref<Int32Array | null>,
): void {
  const c = check('dCompRow_to_CompCol').size('m', m).size('n', n).size('nnz', nnz).vector('a', a, nnz);
  const entries = checkCompressed(c, [6, 5], ['rowptr', 'colind'], { rows: n, columns: m, colptr: rowptr, rowind: colind });
  if (c.passing()) c.at(3).integer('nnz', nnz).legalIf(nnz === entries, `must be rowptr[m], which is ${entries}`);
  if (c.ref('at', at).ref('rowind', rowind).ref('colptr', colptr).rejected()) return;

  const starts = new Int32Array(n + 1), rows = new Int32Array(nnz), values = allocate(nnz);
  for (let p = 0; p < nnz; p++) starts[colind[p]]++;
  for (let j = 0; j < n; j++) starts[j + 1] += starts[j];
  for (let i = m - 1; i >= 0; i--) { // each column fills from its end
    for (let p = rowptr[i + 1] - 1; p >= rowptr[i]; p--) {
      const q = --starts[colind[p]];
      rows[q] = i;
      set(values, q, get(a, p));
    }
  }
  at.value = values;
  rowind.value = rows;
  colptr.value = starts;
}
