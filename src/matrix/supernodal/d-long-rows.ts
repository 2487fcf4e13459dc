// One full row of A makes all of R full. So the few long rows D are set aside, the rest is factored as Q·R, and D comes back as an
// update of low rank, after Heath, "Some extensions of an algorithm for sparse linear least squares problems".
// @twins z
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { allocate, conj, get, MINUS_ONE, ONE, set, WIDTH, ZERO } from '../../core/d-precision.js';
import { LEFT, NON_UNIT, RIGHT, UPPER } from '../../core/flags.js';
import { factorQr, formQ } from '../../lapack/orthogonal/d-qr.js';
import { transposePattern } from '../../ordering/pattern.js';
import type { Inverse } from '../divide/inverse.js';
import { identityOrder } from '../storage/compress.js';
import { asSparse, withValues } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense, Sparse } from '../storage/operand.js';
import { moveRows } from '../storage/permutation.js';
import { transposed } from '../tools/transpose.js';

/** A row this short does little harm, and QR is more stable than the update. */
const HARMLESS_LENGTH = 256;
/** A row that is set aside takes about this many dense rows of storage. */
const COPIES = 4;

export interface LongRows {
  /** Which rows of A they are, and how many rows A has. */
  readonly rows: Int32Array;
  readonly height: number;
  /** Dᴴ */
  readonly adjoint: Dense;
}

export interface LowRankUpdate {
  /** The dead columns that the long rows revive. */
  readonly rank: number;
  /** y += Z·(e − G·y), where e is the part of b in the long rows. */
  correct(y: Float64Array, b: Float64Array, count: number): void;
  /** The adjoint of that, which also sets the long rows of x. */
  correctAdjoint(y: Float64Array, x: Float64Array, count: number): void;
}

/** `short` is A with zeros in its long rows. */
export function splitLongRows(A: Sparse): { short: Sparse; long?: LongRows } {
  const { rows: m, columns: n, colptr, rowind } = A, rows = rowsToSetAside(A);
  if (rows.length === 0) return { short: A };

  const place = new Int32Array(m).fill(-1), values = A.values.slice(), adjoint = new DenseMatrix(n, rows.length, undefined, A.field);
  rows.forEach((i, k) => { place[i] = k; });
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      if (place[rowind[p]] < 0) continue;
      set(adjoint.values, j + place[rowind[p]] * n, conj(get(values, p)));
      set(values, p, ZERO);
    }
  }
  return { short: asSparse(withValues(A, values)), long: { rows, height: m, adjoint } };
}

/** The longest rows, as many as make the least storage for themselves and for the fill that the others must cause. */
function rowsToSetAside(A: Sparse): Int32Array {
  const n = A.columns, { colptr: starts, rowind: columns } = transposePattern(A), lengthOf = (i: number): number => starts[i + 1] - starts[i];
  const limit = Math.max(HARMLESS_LENGTH, Math.sqrt(COPIES * n)), covered = new Uint8Array(n);
  const rows = identityOrder(A.rows).filter((i) => lengthOf(i) > limit).sort((i, k) => lengthOf(i) - lengthOf(k));
  let fill = 0, kept = 0, least = COPIES * n * rows.length;
  rows.forEach((i, k) => {
    for (let p = starts[i]; p < starts[i + 1]; covered[columns[p++]] = 1) if (!covered[columns[p]]) fill += lengthOf(i);
    fill = Math.max(fill, lengthOf(i) ** 2);
    const storage = fill + COPIES * n * (rows.length - k - 1);
    if (storage <= least) [least, kept] = [storage, k + 1];
  });
  return rows.slice(kept).sort();
}

/**
 * In the unknowns y = R·x, the long rows are G = D·R⁻¹, and `gh` is Gᴴ. What remains is to minimize ‖δ(live)‖² + ‖G·δ − f‖² over
 * the change δ of y, and the solution is δ = Z·f. `invert` gives a generalized inverse of a matrix with few rows.
 */
export function lowRankUpdate(
  { rows, height, adjoint }: LongRows, gh: Float64Array, live: Int32Array, invert: (E: Dense) => { rank: number; inverse: Inverse },
): LowRankUpdate {
  const { rows: n, columns: k } = adjoint, { z, rank } = solveForChange(withValues(adjoint, gh), live, invert), own = identityOrder(k);
  return {
    rank,
    correct(y, b, count) {
      const f = moveRows(b, rows, own, k, count, WIDTH);
      gemm('C', 'N', k, count, n, MINUS_ONE, gh, 0, n, y, 0, n, f, 0, k);
      gemm('N', 'N', n, count, k, ONE, z, 0, n + k, f, 0, k, y, 0, n);
    },
    correctAdjoint(y, x, count) {
      const e = allocate(k * count);
      gemm('C', 'N', k, count, n, ONE, z, 0, n + k, y, 0, n, e, 0, k);
      gemm('N', 'N', n, count, k, MINUS_ONE, gh, 0, n, e, 0, k, y, 0, n);
      moveRows(e, own, rows, height, count, WIDTH, x);
    },
  };
}

/**
 * With [G(:, live) I]ᴴ = W·T and E = T⁻ᴴ·G(:, dead), the dead unknowns fit what they can of T⁻ᴴ·f, and the live ones take the
 * shortest way to the rest: Z = (W·(I − E·E⁻¹) on the live rows, E⁻¹ on the dead)·T⁻ᴴ. Z has the leading dimension n + k.
 */
function solveForChange(Gh: Dense, live: Int32Array, invert: Parameters<typeof lowRankUpdate>[3]): { z: Float64Array; rank: number } {
  const { rows: n, columns: k, field } = Gh, ld = n + k, isLive = new Uint8Array(n);
  for (const j of live) isLive[j] = 1;
  const dead = identityOrder(n).filter((j) => !isLive[j]), d = dead.length, rest = allocate(k * k), t = allocate(k * k), tau = allocate(k);
  const w = moveRows(Gh.values, live, live, ld, k, WIDTH);
  for (let i = 0; i < k; i++) {
    set(w, n + i * (ld + 1), ONE);
    set(rest, i * (k + 1), ONE);
  }
  factorQr(ld, k, w, 0, ld, tau, 0);
  for (let j = 0; j < k; j++) copy(j + 1, w, j * ld, 1, t, j * k, 1);
  formQ(ld, k, k, w, ld, tau, 1);

  const E = transposed(new DenseMatrix(d, k, moveRows(Gh.values, dead, identityOrder(d), d, k, WIDTH), field), true);
  trsm(LEFT, UPPER, 'C', NON_UNIT, k, d, t, 0, k, E.values, 0, k);
  const { rank, inverse } = invert(E), fit = inverse(rest, k, false), z = allocate(ld * k);
  gemm('N', 'N', k, k, d, MINUS_ONE, E.values, 0, k, fit, 0, d, rest, 0, k);
  gemm('N', 'N', n, k, k, ONE, w, 0, ld, rest, 0, k, z, 0, ld);
  moveRows(fit, identityOrder(d), dead, ld, k, WIDTH, z);
  trsm(RIGHT, UPPER, 'C', NON_UNIT, n, k, t, 0, k, z, 0, ld);
  return { z, rank };
}
