// The reduction of two matrices to triangles that show their ranks. See Bai and Zha, "A new preprocessing algorithm for the
// computation of the generalized singular value decomposition" (1993).
import { copyBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { abs, get, ZERO } from '../../core/d-precision.js';
import { ADJOINT, LEFT, PLAIN, RIGHT } from '../../core/flags.js';
import { permute } from '../auxiliary/d-permute.js';
import { blockWidth } from '../orthogonal/blocking.js';
import { factorPivotedQr } from '../orthogonal/d-pivoted-qr.js';
import { factorQr, formQ } from '../orthogonal/d-qr.js';
import { applyReflectors, inColumns } from '../orthogonal/d-reflectors.js';
import { applyAdjointOfRq, factorRq } from './d-generalized-qr.js';
import type { Pair, Ranks } from './d-pair.js';

const FORWARD = true;

/** The body of ggsvp3. `pivots` and `tau` take n elements. */
export function preprocess(pair: Pair, tola: number, tolb: number, pivots: Int32Array, tau: Float64Array): Ranks {
  const { m, p, n, a, lda, b, ldb, u, ldu, v, ldv, q, ldq } = pair;
  if (q) setToIdentity(n, 0, n, q, 0, ldq);

  const l = revealRank(p, n, b, ldb, tolb, pivots, tau, v, ldv); // B·P = V·[S; 0]
  permute(FORWARD, n, pivots, lda, m, a, 1);
  if (q) permute(FORWARD, n, pivots, ldq, n, q, 1);
  compressRight(pair, p, n, l, b, ldb, tau, m); // S = [0 B13]·Z

  const rest = n - l, last = rest * lda; // A = [A1 A2], where A2 has the last l columns
  const k = revealRank(m, rest, a, lda, tola, pivots, tau, u, ldu); // A1·P = U·[T; 0]
  applyReflectors(LEFT, ADJOINT, inColumns(m, Math.min(m, rest), a, 0, lda, tau, 0), l, a, last, lda);
  if (q) permute(FORWARD, rest, pivots, ldq, n, q, 1);
  compressRight(pair, m, rest, k, a, lda, tau, 0); // T = [0 A12]·Z

  factorQr(m - k, l, a, last + k, lda, tau, 0); // the rest of A2 = W·[A23; 0]
  if (u) applyReflectors(RIGHT, PLAIN, inColumns(m - k, Math.min(m - k, l), a, last + k, lda, tau, 0), m, u, k * ldu, ldu);
  clearBelow(m - k, l, m - k, 0, a, last + k, lda);
  return { k, l };
}

/** Factors X with pivoting, and forms the orthogonal factor if it is wanted. Returns the rank, in which a NaN counts. */
function revealRank(
  m: number, n: number, x: Float64Array, ldx: number, tolerance: number, pivots: Int32Array, tau: Float64Array,
  factor: Float64Array | null, ldf: number,
): number {
  const steps = Math.min(m, n);
  pivots.fill(0, 0, n);
  factorPivotedQr(m, n, x, ldx, pivots, tau);
  if (factor) {
    copyBlock(m, steps, x, 0, ldx, factor, 0, ldf);
    formQ(m, m, steps, factor, ldf, tau, blockWidth('ORGQR', m, m, steps));
  }
  let rank = 0;
  for (let i = 0; i < steps; i++) if (!(abs(get(x, i * (ldx + 1))) <= tolerance)) rank++;
  return rank;
}

/**
 * Keeps only the first `rank` rows of the trapezoid in X, and moves them into a triangle in its last columns. Q and this many
 * rows of A follow.
 */
function compressRight(
  pair: Pair, m: number, n: number, rank: number, x: Float64Array, ldx: number, tau: Float64Array, rowsOfA: number,
): void {
  clearBelow(m, n, rank, 0, x, 0, ldx);
  if (rank === n) return;
  factorRq(rank, n, x, ldx, tau);
  applyAdjointOfRq('R', rank, n, x, ldx, tau, rowsOfA, pair.a, pair.lda);
  if (pair.q) applyAdjointOfRq('R', rank, n, x, ldx, tau, pair.n, pair.q, pair.ldq);
  clearBelow(rank, n, rank, n - rank, x, 0, ldx);
}

/** Clears all but the first `kept` rows, and all below the diagonal that starts in column `shift`. */
function clearBelow(m: number, n: number, kept: number, shift: number, x: Float64Array, ix: number, ldx: number): void {
  for (let j = 0; j < n; j++) {
    const first = Math.max(0, Math.min(j - shift + 1, kept));
    fill(m - first, ZERO, x, ix + first + j * ldx, 1);
  }
}
