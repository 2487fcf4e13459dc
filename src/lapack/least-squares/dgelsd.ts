import { check, EPS } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveBySvd } from './d-by-svd.js';

/**
 * Solves A·X = B for an m×n matrix A of any rank, by its singular values: each column x has the least norm among those
 * that minimize ‖b − A·x‖₂.
 *
 * It reduces A to bidiagonal form, and applies the rotations of the QR iteration to B without forming a singular
 * vector. That has the cost of LAPACK's divide and conquer: O(min(m, n)²) for each column, beyond the reduction.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × nrhs`, with max(m, n) rows. On entry, B in the first m rows; on exit, X in the
 *   first n. If the rank is n, the rows below X have in each column the 2-norm of its residual.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m, n).
 * @param s - (out) Extent `min(m, n)`, real. The singular values, in descending order.
 * @param rcond - (in) Singular values up to `rcond` times the greatest count as zero. A value that is not between 0 and
 *   1 stands for the unit roundoff.
 * @param rank - (out) How many singular values count.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2·min(m, n)). More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param iwork - (workspace) Extent `1`. On exit, also from a query, its first element is max(1, n), which is enough
 *   for the pivots of {@link dgelsy} too.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `nrhs` (3), `lda` (5), `ldb` (7) or `lwork` (12).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Least squares
 */
export function dgelsd(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, s: Float64Array,
  rcond: number, rank: Ref<number>, work: Float64Array, lwork: number, iwork: Int32Array, info?: Ref<number>,
): number {
  const k = Math.min(m, n), least = Math.max(1, 2 * k);
  const illegal = check('dgelsd').query(lwork === -1).size('m', m).size('n', n).size('nrhs', nrhs)
    .matrix('a', a, m, n, lda, 'out').matrix('b', b, Math.max(m, n), nrhs, ldb, 'out').reals('s', s, k, 'out')
    .real('rcond', rcond).validIf(!Number.isNaN(rcond), 'must not be NaN').ref('rank', rank).work(work, lwork, least)
    .integers('iwork', iwork, 1, 'out').info(info);
  if (illegal) return illegal;

  const failed = lwork === -1 ? 0 : solveBySvd(m, n, nrhs, a, lda, b, ldb, s, rcond > 0 && rcond < 1 ? rcond : EPS, rank);
  reportWorkSize(work, least);
  if (iwork) iwork[0] = Math.max(1, n);
  return report(info, failed);
}
