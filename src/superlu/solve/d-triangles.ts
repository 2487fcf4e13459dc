// Solves with the factors.
import { COMPLEX, get, isZero } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import type { NCformat, SCformat, SuperMatrix } from '../structs.js';
import { valuesOf } from '../support/d-arguments.js';
import { withSimdSweeps } from './d-simd-sweeps.js';
import { type Factors, PlainSweeps, type Sweeps } from './d-substitute.js';

/** The right-hand sides that are solved together, and the most elements that they may have. */
const BATCH = 32, BATCH_ELEMENTS = 2 ** 24;
/** From so many products, WebAssembly repays the copies. */
const WORTH_A_COPY = 600;

/** The factors of a square matrix. */
export class Triangles implements Factors {
  readonly n: number;
  readonly L: SCformat;
  readonly U: NCformat;
  readonly l: Float64Array;
  readonly u: Float64Array;
  private plain: PlainSweeps | undefined;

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

  /** B := op(A)⁻¹·B, where Pr·A·Pc = L·U. A permutation that is left out is the identity. */
  solve(op: Op, perm_c: Int32Array | undefined, perm_r: Int32Array | undefined, nrhs: number, b: Float64Array, ldb: number): void {
    this.withSweeps(nrhs, (sweeps, batch) => {
      for (let first = 0; first < nrhs; first += batch) {
        const count = Math.min(batch, nrhs - first);
        sweeps.load(op, op === 'N' ? perm_r : perm_c, count, b, first * ldb, ldb);
        if (op === 'N') sweeps.lower(op);
        sweeps.upper(op, false);
        if (op !== 'N') sweeps.lower(op);
        sweeps.store(op, op === 'N' ? perm_c : perm_r, count, b, first * ldb, ldb);
      }
    });
  }

  /** x := op(T)⁻¹·x, where T is L or U; if `unit`, with ones in place of the diagonal. */
  solveWithOne(upper: boolean, op: Op, unit: boolean, x: Float64Array): void {
    this.withSweeps(1, (sweeps) => {
      sweeps.load(op, undefined, 1, x, 0, this.n);
      if (upper) sweeps.upper(op, unit);
      else sweeps.lower(op);
      sweeps.store(op, undefined, 1, x, 0, this.n);
    });
  }

  private withSweeps(nrhs: number, body: (sweeps: Sweeps, batch: number) => void): void {
    const { n, L, U } = this, batch = Math.min(nrhs, BATCH, Math.ceil(BATCH_ELEMENTS / n));
    const plainly = (): void => body(this.plain ??= new PlainSweeps(this), 1);
    if (n === 0 || nrhs === 0) return;
    if (!useSimd((L.nzval_colptr[n] + U.colptr[n]) * nrhs >= WORTH_A_COPY)) plainly();
    else withSimdSweeps(this, batch, (sweeps) => (sweeps ? body(sweeps, batch) : plainly()));
  }
}
