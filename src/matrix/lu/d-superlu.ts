// SuperLU's C interface on matrix objects.
// @twins z
import { allocate, COMPLEX, get, ONE, set } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import {
  CONJ, dCreate_CompCol_Matrix, dCreate_Dense_Matrix, dgstrf, dgstrs, type NCformat, NO, NOTRANS, type SCformat, set_default_options,
  SLU_D, SLU_DN, SLU_GE, SLU_NC, SLU_Z, sp_ienv, sp_preorder, StatInit, superlu_options_t, SuperLUStat_t, SuperMatrix, TRANS, YES,
} from '../../superlu/index.js';
import { ColumnBuilder } from '../storage/column-builder.js';
import type { Sparse } from '../storage/operand.js';
import { signOf } from '../storage/permutation.js';
import { Determinant } from './d-determinant.js';

/** The factors of a square matrix. Entry (i, j) of A is entry (rowPlaces[i], columnPlaces[j]) of L·U. */
export class SuperLu {
  readonly rowPlaces: Int32Array;
  readonly columnPlaces: Int32Array;
  /** The first column of U whose pivot is zero, or −1. */
  readonly zeroPivot: number;
  private readonly L = new SuperMatrix();
  private readonly U = new SuperMatrix();
  private readonly stat = new SuperLUStat_t();

  constructor(private readonly A: Sparse, columnPlaces: Int32Array, pivotThreshold: number, symmetric: boolean) {
    const n = A.rows, options = new superlu_options_t(), matrix = new SuperMatrix(), ordered = new SuperMatrix(), etree = new Int32Array(n);
    set_default_options(options);
    options.DiagPivotThresh = pivotThreshold;
    options.SymmetricMode = symmetric ? YES : NO;
    StatInit(this.stat);
    this.rowPlaces = new Int32Array(n);
    this.columnPlaces = columnPlaces.slice();
    dCreate_CompCol_Matrix(matrix, n, n, A.nnz, A.values, A.rowind, A.colptr, SLU_NC, COMPLEX ? SLU_Z : SLU_D, SLU_GE);
    sp_preorder(options, matrix, this.columnPlaces, etree, ordered);
    const info = dgstrf(options, ordered, sp_ienv(2), sp_ienv(1), etree, null, 0,
      this.columnPlaces, this.rowPlaces, this.L, this.U, null, this.stat);
    if (info > n) throw new RangeError(`out of memory: SuperLU could not hold the factors of a matrix of order ${n}`);
    this.zeroPivot = info - 1;
  }

  /** X := op(A)⁻¹·X */
  solve(op: Op, x: Float64Array, count: number): void {
    const n = this.A.rows, X = new SuperMatrix();
    dCreate_Dense_Matrix(X, n, count, x, n, SLU_DN, COMPLEX ? SLU_Z : SLU_D, SLU_GE);
    dgstrs(op === 'N' ? NOTRANS : op === 'T' ? TRANS : CONJ, this.L, this.U, this.columnPlaces, this.rowPlaces, X, this.stat);
  }

  determinant(): Determinant {
    const { nzval, nzval_colptr, col_to_sup, sup_to_col } = this.L.Store as SCformat, sign = signOf(this.rowPlaces) * signOf(this.columnPlaces);
    return new Determinant(sign, this.A.rows, nzval as Float64Array, (j) => nzval_colptr[j] + j - sup_to_col[col_to_sup[j]]);
  }

  /** L or U in compressed columns. A supernode of SuperLU's L also holds the part of U that lies in its rows. */
  triangle(upper: boolean): Sparse {
    const n = this.A.rows, L = this.L.Store as SCformat, U = this.U.Store as NCformat;
    const result = new ColumnBuilder(n, n, this.A.field), column = allocate(n), rows = new Int32Array(n);
    for (let j = 0; j < n; j++) {
      let count = 0;
      for (let p = U.colptr[j]; upper && p < U.colptr[j + 1]; p++) set(column, rows[count++] = U.rowind[p], get(U.nzval as Float64Array, p));
      for (let p = L.nzval_colptr[j], q = L.rowind_colptr[L.sup_to_col[L.col_to_sup[j]]]; p < L.nzval_colptr[j + 1]; p++, q++) {
        const i = L.rowind[q];
        if (upper ? i <= j : i >= j) set(column, rows[count++] = i, i === j && !upper ? ONE : get(L.nzval as Float64Array, p));
      }
      result.addColumn(column, rows, count);
    }
    return result.finish();
  }
}
