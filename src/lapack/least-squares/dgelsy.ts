// @complex rwork after lwork: (workspace) Extent `2n`, real.
// @complex ".info(info)" as ".reals('rwork', rwork, 2 * n, output).info(info)"
import { fullMatrix, triangleOf } from '../../blas/kernels/d-band.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { usedIf } from '../../core/argument-check.js';
import { check, COMPLEX, from, get, set } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { factorPivotedQr } from '../orthogonal/d-pivoted-qr.js';
import { applyReflectors, inColumns, inLastColumns } from '../orthogonal/d-reflectors.js';
import { reduceTrapezoid } from '../orthogonal/d-trapezoid.js';
import { reportWorkSize } from '../shared/d-work-size.js';
import { bringIntoRange, clearRows, rescale } from './d-range.js';
import { numericalRank } from './d-rank.js';

/**
 * Solves A·X = B for an m×n matrix A of any rank: each column x has the least norm among those that minimize
 * ‖b − A·x‖₂.
 *
 * It factors A·P = Q·R with column pivoting, keeps the rows of R that `rcond` allows, and reduces them to [T 0]·Z.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, its factors as from {@link dgeqp3}, with the first
 *   `rank` rows of R as from {@link dtzrzf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × nrhs`, with max(m, n) rows. On entry, B in the first m rows; on exit, X in the
 *   first n.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m, n).
 * @param jpvt - (in, out) Extent `n`. On entry, a nonzero jpvt(j) moves column j to the front, where it takes no part
 *   in the pivoting; pass zeros to leave all columns free. On exit, column j of A·P is column jpvt(j) of A; both count
 *   from 1.
 * @param rcond - (in) The least reciprocal condition number that the kept part of R may have; about the relative error
 *   of the entries of A.
 * @param rank - (out) The order of the largest leading block of R that is not singular and meets `rcond`; 0 if m, n or
 *   nrhs is 0, when A is not factored.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least k + max(2k, n + 1, k + nrhs), where k = min(m, n). More is no
 *   faster. With -1, the call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `nrhs` (3), `lda` (5), `ldb` (7) or `lwork` (12).
 * @category Least squares
 */
export function dgelsy(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, jpvt: Int32Array, rcond: number,
  rank: Ref<number>, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const steps = Math.min(m, n), idle = steps === 0 || nrhs === 0, output = usedIf(!idle, 'out');
  const least = idle && !COMPLEX ? 1 : steps + Math.max(2 * steps, n + 1, steps + nrhs);
  const illegal = check('dgelsy').query(lwork === -1).size('m', m).size('n', n).size('nrhs', nrhs).matrix('a', a, m, n, lda, output)
    .matrix('b', b, Math.max(m, n), nrhs, ldb, 'out').integers('jpvt', jpvt, n, output)
    .real('rcond', rcond).validIf(!Number.isNaN(rcond), 'must not be NaN').ref('rank', rank).work(work, lwork, least).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) {
    rank.value = idle ? 0 : solveAnyRank(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, work);
    if (m === 0) clearRows(0, n, nrhs, b, ldb);
  }
  reportWorkSize(work, least);
  return 0;
}

/** Returns the rank. */
function solveAnyRank(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, jpvt: Int32Array, rcond: number,
  work: Float64Array,
): number {
  const steps = Math.min(m, n), tauQ = work, tauZ = from(work, steps), spare = from(work, 2 * steps);
  const scaleA = bringIntoRange(m, n, a, lda, 1), scaleB = bringIntoRange(m, nrhs, b, ldb, 1);
  factorPivotedQr(m, n, a, lda, jpvt, tauQ, tauZ); // A·P = Q·R
  const rank = numericalRank(steps, a, lda, rcond, tauZ);
  reduceTrapezoid(rank, n, a, lda, tauZ, spare); // R(1…rank, :) = [T 0]·Z

  applyReflectors(true, true, inColumns(m, steps, a, 0, lda, tauQ, 0), nrhs, b, 0, ldb, spare); // B = Qᴴ·B
  trsm(true, true, 'N', false, rank, nrhs, a, 0, lda, b, 0, ldb); // Y = T⁻¹·B(1…rank, :)
  clearRows(rank, n, nrhs, b, ldb);
  if (rank < n) applyReflectors(true, true, inLastColumns(n, rank, n - rank, a, 0, lda, tauZ, 0), nrhs, b, 0, ldb, spare); // B = Zᴴ·[Y; 0]
  for (let j = 0; j < nrhs; j++) { // X = P·B
    for (let i = 0; i < n; i++) set(work, jpvt[i] - 1, get(b, i + j * ldb));
    copy(n, work, 0, 1, b, j * ldb, 1);
  }

  rescale(fullMatrix(n, nrhs, b, ldb), scaleA / scaleB);
  rescale(fullMatrix(m - n, rank === n ? nrhs : 0, from(b, n), ldb), 1 / scaleB);
  rescale(triangleOf(fullMatrix(rank, rank, a, lda), true), 1 / scaleA);
  rescale(triangleOf(fullMatrix(steps - rank, n - rank, from(a, rank * (lda + 1)), lda), true), 1 / scaleA);
  return rank;
}
