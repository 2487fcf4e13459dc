// Refinement and error bounds of a sparse system. It differs from a dense one in that rounding errors gather only over
// the entries of a row, and in that a row of |A|·|x| + |b| may well be zero.
import { iamax } from '../../blas/kernels/d-vector.js';
import { abs1, allocate, COMPLEX, EPS, from, get, neg, SAFE_MIN, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { estimateNorm } from '../../lapack/shared/estimates/d-norm-estimator.js';
import {
  clearBounds, correct, type FactoredSystem, MAX_CORRECTIONS, weigh,
} from '../../lapack/shared/estimates/d-refine.js';
import type { Workspace } from '../../lapack/shared/estimates/d-workspace.js';
import { gather, scatter } from '../support/d-sparse-loops.js';
import type { Stored } from '../support/d-stored.js';
import type { Triangles } from './d-triangles.js';

export function estimatorSpace(n: number): Workspace {
  return { x: allocate(n), spare: allocate(0), signs: COMPLEX ? undefined : new Int32Array(n), reals: new Float64Array(n) };
}

/** op(A)·x = b, with the factors of A. */
export class SparseSystem implements FactoredSystem {
  readonly n: number;
  readonly terms: number;
  readonly maxCorrections = MAX_CORRECTIONS;
  /** The solves so far. */
  solves = 0;
  /** One more than the entries of each row of op(A). */
  private readonly termsOfRow: Int32Array;

  constructor(
    readonly op: Op, private readonly A: Stored, private readonly factors: Triangles, private readonly perm_c: Int32Array,
    private readonly perm_r: Int32Array,
  ) {
    const { columns, colptr, rowind } = A.pattern, counts = this.termsOfRow = new Int32Array(columns).fill(1);
    for (let j = 0; j < columns; j++) for (let p = colptr[j]; p < colptr[j + 1]; p++) counts[op === 'N' ? rowind[p] : j]++;
    this.n = columns;
    this.terms = counts.reduce((x, y) => Math.max(x, y), 1);
  }

  solve(op: Op, x: Float64Array): void {
    this.solves++;
    this.factors.solve(op, this.perm_c, this.perm_r, 1, x, this.n);
  }

  subtractProduct(x: Float64Array, r: Float64Array, size: Float64Array): void {
    const { n, op } = this, { pattern: { colptr, rowind }, values } = this.A;
    for (let j = 0; j < n; j++) {
      const start = colptr[j], end = colptr[j + 1];
      if (op === 'N') {
        scatter(end - start, neg(get(x, j)), values, start, rowind, start, r, 0, 1, false);
        for (let p = start; p < end; p++) size[rowind[p]] += abs1(get(values, p)) * abs1(get(x, j));
      } else {
        set(r, j, sub(get(r, j), gather(end - start, values, start, rowind, start, x, 0, 1, op === 'C')));
        for (let p = start; p < end; p++) size[j] += abs1(get(values, p)) * abs1(get(x, rowind[p]));
      }
    }
    // A row of zeros is satisfied exactly. This size is the least that is not taken for an underflow.
    for (let i = 0; i < n; i++) if (size[i] === 0) size[i] = 2 * this.terms * SAFE_MIN / EPS;
  }

  /**
   * Refines X and bounds its errors; `ferr` is that of diag(scale)·X. Returns the corrections to the last column.
   */
  refine(
    scale: Float64Array | null, nrhs: number, b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  ): number {
    const space = estimatorSpace(this.n);
    let corrections = 0;
    clearBounds(nrhs, ferr, berr);
    for (let j = 0; j < nrhs && this.n > 0; j++) {
      const solution = from(x, j * ldx), before = this.solves;
      berr[j] = correct(this, from(b, j * ldb), solution, space);
      corrections = this.solves - before;
      ferr[j] = this.forwardError(scale, solution, space);
    }
    return corrections;
  }

  /** ‖ D·|op(A)⁻¹|·w ‖∞ / ‖D·x‖∞, where D = diag(scale), and w is |r| plus the rounding errors made in computing r. */
  private forwardError(scale: Float64Array | null, x: Float64Array, { x: r, reals: w, signs }: Workspace): number {
    const { n, op, termsOfRow } = this, underflow = this.terms * SAFE_MIN;
    for (let i = 0; i < n; i++) w[i] = abs1(get(r, i)) + termsOfRow[i] * EPS * w[i] + (w[i] > underflow / EPS ? 0 : underflow);
    const bound = estimateNorm(n, r, signs, (adjoint) => { // the 1-norm of diag(w)·op(A)⁻ᴴ·D
      const first = adjoint ? w : scale, last = adjoint ? scale : w;
      if (first) weigh(n, first, r);
      this.solve(adjoint === (op === 'N') ? 'N' : 'C', r);
      if (last) weigh(n, last, r);
      return true;
    });
    r.set(x.subarray(0, r.length));
    if (scale) weigh(n, scale, r);
    const xNorm = abs1(get(r, iamax(n, r, 0, 1)));
    return xNorm === 0 ? bound : bound / xNorm;
  }
}
