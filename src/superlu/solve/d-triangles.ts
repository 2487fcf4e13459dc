// Solves with the factors, a supernode at a time.
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { trsv } from '../../blas/kernels/d-trsv.js';
import { allocate, COMPLEX, conjIf, div, get, isZero, MINUS_ONE, neg, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import type { NCformat, SCformat, SuperMatrix } from '../structs.js';
import { valuesOf } from '../support/d-arguments.js';
import { gather, scatter, subtractColumns } from '../support/d-sparse-loops.js';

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

  /** X := op(L)⁻¹·X */
  solveLower(op: Op, nrhs: number, x: Float64Array): void {
    const { n, l } = this, { nsuper, sup_to_col, nzval_colptr, rowind, rowind_colptr } = this.L, forward = op === 'N';
    for (let i = 0; i <= nsuper; i++) {
      const s = forward ? i : nsuper - i, head = sup_to_col[s], width = sup_to_col[s + 1] - head, top = nzval_colptr[head];
      const height = rowind_colptr[head + 1] - rowind_colptr[head], below = height - width, rows = rowind_colptr[head] + width;
      if (forward && width > 1) this.solveSquare(false, op, true, head, width, nrhs, x);
      if (nrhs >= MANY && width >= WIDE) {
        this.applyBelow(op, head, width, nrhs, x);
      } else if (forward) {
        for (let k = 0; k < nrhs; k++) subtractColumns(below, width, l, top + width, height, rowind, rows, x, k * n, head);
      } else {
        for (let k = 0; k < nrhs; k++) {
          for (let j = 0, at = k * n + head; j < width; j++, at++) {
            set(x, at, sub(get(x, at), gather(below, l, top + width + j * height, rowind, rows, x, k * n, 1, op === 'C')));
          }
        }
      }
      if (!forward && width > 1) this.solveSquare(false, op, true, head, width, nrhs, x);
    }
  }

  /** X := op(U)⁻¹·X; if `unit`, with ones in place of the diagonal. */
  solveUpper(op: Op, unit: boolean, nrhs: number, x: Float64Array): void {
    const { n, u } = this, { nsuper, sup_to_col } = this.L, { colptr, rowind } = this.U, forward = op !== 'N';
    for (let i = 0; i <= nsuper; i++) {
      const s = forward ? i : nsuper - i, head = sup_to_col[s], end = sup_to_col[s + 1];
      if (!forward) this.solveSquare(true, op, unit, head, end - head, nrhs, x);
      for (let j = head; j < end; j++) {
        for (let k = 0, p = colptr[j], count = colptr[j + 1] - p; k < nrhs; k++) {
          const at = k * n + j;
          if (forward) set(x, at, sub(get(x, at), gather(count, u, p, rowind, p, x, k * n, 1, op === 'C')));
          else scatter(count, neg(get(x, at)), u, p, rowind, p, x, k * n, 1, false);
        }
      }
      if (forward) this.solveSquare(true, op, unit, head, end - head, nrhs, x);
    }
  }

  /** Solves with a triangle of the square at the top of a supernode. */
  private solveSquare(upper: boolean, op: Op, unit: boolean, head: number, width: number, nrhs: number, x: Float64Array): void {
    const { n, l } = this, { nzval_colptr } = this.L, top = nzval_colptr[head], height = nzval_colptr[head + 1] - top;
    if (width === 1) {
      for (let k = 0; k < nrhs && !unit; k++) set(x, k * n + head, div(get(x, k * n + head), conjIf(get(l, top), op === 'C')));
    } else if (nrhs >= MANY && width >= WIDE) {
      trsm(true, upper, op, unit, width, nrhs, l, top, height, x, head, n);
    } else {
      for (let k = 0; k < nrhs; k++) trsv(upper, op, unit, width, l, top, height, x, k * n + head, 1);
    }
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
