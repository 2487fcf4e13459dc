import { usedIf } from '../../core/check/argument-check.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { solveAnyRank } from './derived/z-any-rank.js';

/**
 * Solves A·X = B for an m×n matrix A of any rank: each column x has the least norm among those that minimize
 * ‖b − A·x‖₂.
 *
 * It factors A·P = Q·R with column pivoting, keeps the rows of R that `rcond` allows, and reduces them to [T 0]·Z.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A. On exit, its factors as from
 *   {@link zgeqp3}, with the first `rank` rows of R as from {@link ztzrzf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × nrhs`, with max(m, n) rows, complex, interleaved. On entry, B in the first m rows;
 *   on exit, X in the first n.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m, n).
 * @param jpvt - (in, out) Extent `n`. On entry, a nonzero jpvt(j) moves column j to the front, where it takes no part
 *   in the pivoting; pass zeros to leave all columns free. On exit, column j of A·P is column jpvt(j) of A; both count
 *   from 1.
 * @param rcond - (in) The least reciprocal condition number that the kept part of R may have; about the relative error
 *   of the entries of A.
 * @param rank - (out) The order of the largest leading block of R that is not singular and meets `rcond`; 0 if m, n or
 *   nrhs is 0, when A is not factored.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least k + max(2k, n + 1, k + nrhs), where k = min(m, n). More is no
 *   faster. With -1, the call only puts the best value in `work`.
 * @param rwork - (workspace) Extent `2n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `nrhs` (3), `lda` (5), `ldb` (7) or `lwork` (12).
 * @category Least squares
 */
export function zgelsy(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, jpvt: Int32Array,
  rcond: number, rank: Ref<number>, work: Float64Array, lwork: number, rwork: Float64Array, info?: Ref<number>,
): number {
  const steps = Math.min(m, n), idle = steps === 0 || nrhs === 0, output = usedIf(!idle, 'out');
  const least = steps + Math.max(2 * steps, n + 1, steps + nrhs);
  const illegal = check('zgelsy').query(lwork === -1).size('m', m).size('n', n).size('nrhs', nrhs)
    .matrix('a', a, m, n, lda, output).matrix('b', b, Math.max(m, n), nrhs, ldb, 'out')
    .integers('jpvt', jpvt, n, output).real('rcond', rcond).validIf(!Number.isNaN(rcond), 'must not be NaN')
    .ref('rank', rank).work(work, lwork, least).reals('rwork', rwork, 2 * n, output).info(info);
  if (illegal) return illegal;

  if (lwork !== -1) rank.value = solveAnyRank(m, n, nrhs, a, lda, b, ldb, jpvt, rcond, work);
  reportWorkSize(work, least);
  return 0;
}
