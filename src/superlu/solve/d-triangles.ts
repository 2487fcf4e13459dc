// Solves with the factors, a supernode at a time.
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { allocate, COMPLEX, get, isZero, MINUS_ONE, set } from '../../core/d-precision.js';
import { LEFT, LOWER, type Op, UNIT } from '../../core/flags.js';
import type { NCformat, SCformat, SuperMatrix } from '../structs.js';
import { valuesOf } from '../support/d-arguments.js';
import { backwardLower, backwardUpper, forwardLower, forwardUpper } from './d-substitute.js';

/** The right-hand sides that are solved together. */
const BATCH = 32;
/** From so many right-hand sides, and so many columns in a supernode, Level-3 kernels pay. */
const MANY = 4, WIDE = 8;

/** The factors of a square matrix. A block of right-hand sides is `nrhs` vectors of n elements, one after another. */
export class Triangles {
  readonly n: number;
  private readonly L: SCformat;
  private readonly U: NCformat;
  private readonly l: Float64Array;
  private readonly u: Float64Array;
  private space: Float64Array | undefined;
  private rowsBelow: Float64Array | undefined;

  constructor(L: SuperMatrix, U: SuperMatrix) {
    this.n = L.ncol;
    this.L = L.Store as SCformat;
    this.U = U.Store as NCformat;
    this.l = valuesOf(L);
    this.u = valuesOf(U);
  }

  /** The floating-point operations of a solve with L, or with U. */
  operations(upper: boolean): number {
    return (COMPLEX ? 8 : 2) * (upper ? this.U.nnz : this.L.nnz - this.n);
  }

  /** The first zero on the diagonal of U, counted from 1; or 0. */
  zeroPivot(): number {
    const { nsuper, sup_to_col, nzval_colptr } = this.L;
    for (let s = 0; s <= nsuper; s++) {
      for (let j = sup_to_col[s]; j < sup_to_col[s + 1]; j++) if (isZero(get(this.l, nzval_colptr[j] + j - sup_to_col[s]))) return j + 1;
    }
    return 0;
  }

  /** B := op(A)⁻¹·B, where Pr·A·Pc = L·U. */
  solve(op: Op, perm_c: Int32Array, perm_r: Int32Array, nrhs: number, b: Float64Array, ldb: number): void {
    const { n } = this, into = op === 'N' ? perm_r : perm_c, outOf = op === 'N' ? perm_c : perm_r;
    const batch = Math.min(nrhs, BATCH), x = batch > 1 ? allocate(n * batch) : this.space ??= allocate(n);
    for (let first = 0; first < nrhs; first += batch) {
      const count = Math.min(batch, nrhs - first);
      for (let k = 0; k < count; k++) for (let i = 0, at = (first + k) * ldb; i < n; i++) set(x, k * n + into[i], get(b, at + i));
      this.solveUnpermuted(op, count, x);
      for (let k = 0; k < count; k++) for (let i = 0, at = (first + k) * ldb; i < n; i++) set(b, at + i, get(x, k * n + outOf[i]));
    }
  }

  /** X := op(L·U)⁻¹·X */
  solveUnpermuted(op: Op, nrhs: number, x: Float64Array): void {
    if (op === 'N') this.solveLower(op, nrhs, x);
    this.solveUpper(op, false, nrhs, x);
    if (op !== 'N') this.solveLower(op, nrhs, x);
  }

  /** X := op(L)⁻¹·X. Several vectors take each supernode in turn, while it is in the cache. */
  solveLower(op: Op, nrhs: number, x: Float64Array): void {
    const { n, L, l } = this, forward = op === 'N';
    this.inTurn(forward, nrhs, (first, end) => {
      if (nrhs >= MANY && end - first >= WIDE) {
        const top = L.nzval_colptr[first];
        if (!forward) this.applyBelow(op, first, end - first, nrhs, x);
        trsm(LEFT, LOWER, op, UNIT, end - first, nrhs, l, top, L.nzval_colptr[first + 1] - top, x, first, n);
        if (forward) this.applyBelow(op, first, end - first, nrhs, x);
        return;
      }
      for (let k = 0; k < nrhs; k++) {
        if (forward) forwardLower(L, l, first, end, x, k * n);
        else backwardLower(L, l, op === 'C', first, end, x, k * n);
      }
    });
  }

  /** X := op(U)⁻¹·X; if `unit`, with ones in place of the diagonal. */
  solveUpper(op: Op, unit: boolean, nrhs: number, x: Float64Array): void {
    const { n, L, l, U, u } = this;
    this.inTurn(op !== 'N', nrhs, (first, end) => {
      for (let k = 0; k < nrhs; k++) {
        if (op === 'N') backwardUpper(L, l, U, u, unit, first, end, x, k * n);
        else forwardUpper(L, l, U, u, op === 'C', unit, first, end, x, k * n);
      }
    });
  }

  /** Visits the columns of each supernode; for one vector, all columns at once. */
  private inTurn(forward: boolean, nrhs: number, visit: (first: number, end: number) => void): void {
    const { nsuper, sup_to_col } = this.L;
    if (nrhs === 1) visit(0, this.n);
    else for (let i = 0, s = forward ? 0 : nsuper; i <= nsuper; i++, s += forward ? 1 : -1) visit(sup_to_col[s], sup_to_col[s + 1]);
  }

  /** Applies the part of a supernode below its square to many right-hand sides, through a dense copy of their rows. */
  private applyBelow(op: Op, head: number, width: number, nrhs: number, x: Float64Array): void {
    const { n, l } = this, { nzval_colptr, rowind, rowind_colptr } = this.L, rows = rowind_colptr[head] + width;
    const below = rowind_colptr[head + 1] - rows, part = nzval_colptr[head] + width, dense = this.rowsBelow ??= allocate(n * BATCH);
    for (let k = 0; k < nrhs; k++) for (let i = 0; i < below; i++) set(dense, k * below + i, get(x, k * n + rowind[rows + i]));
    if (op !== 'N') {
      gemm(op, 'N', width, nrhs, below, MINUS_ONE, l, part, below + width, dense, 0, below, x, head, n);
      return;
    }
    gemm(op, 'N', below, nrhs, width, MINUS_ONE, l, part, below + width, x, head, n, dense, 0, below);
    for (let k = 0; k < nrhs; k++) for (let i = 0; i < below; i++) set(x, k * n + rowind[rows + i], get(dense, k * below + i));
  }
}
