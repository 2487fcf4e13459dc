import { check, ULP } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { intoRows } from '../shared/spectral/d-destination.js';
import { solveBySvd } from './d-by-svd.js';

/**
 * Solves A·X = B for an m×n matrix A of any rank, by its singular values: each column x has the least norm among those
 * that minimize ‖b − A·x‖₂.
 *
 * It also gives the right singular vectors. Without them, {@link dgelsd} is quicker.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, the first min(m, n) rows of Vᵀ.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × nrhs`, with max(m, n) rows. On entry, B in the first m rows; on exit, X in the
 *   first n. If the rank is n, the rows below X have in each column the 2-norm of its residual.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m, n).
 * @param s - (out) Extent `min(m, n)`, real. The singular values, in descending order.
 * @param rcond - (in) Singular values up to `rcond` times the greatest count as zero. A negative value stands for the
 *   machine precision.
 * @param rank - (out) How many singular values count.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3·min(m, n)). More is no faster. With -1, the call only
 *   puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `nrhs` (3), `lda` (5), `ldb` (7) or `lwork` (12).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Least squares
 */
export function dgelss(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, s: Float64Array,
  rcond: number, rank: Ref<number>, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const k = Math.min(m, n), least = Math.max(1, 3 * k);
  const illegal = check('dgelss').query(lwork === -1).size('m', m).size('n', n).size('nrhs', nrhs)
    .matrix('a', a, m, n, lda, 'out').matrix('b', b, Math.max(m, n), nrhs, ldb, 'out').reals('s', s, k, 'out')
    .real('rcond', rcond).validIf(!Number.isNaN(rcond), 'must not be NaN').ref('rank', rank).work(work, lwork, least)
    .info(info);
  if (illegal) return illegal;

  const failed = lwork === -1 ? 0
    : solveBySvd(m, n, nrhs, a, lda, b, ldb, s, rcond < 0 ? ULP : rcond, rank, intoRows(n, a, lda));
  reportWorkSize(work, least);
  return report(info, failed);
}
