import { usedIf } from '../../core/check/argument-check.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveFullRank } from './d-full-rank.js';

/**
 * Solves op(A)·X = B for an m×n matrix A of full rank, by a QR or LQ factorization. With more equations than unknowns,
 * each column x minimizes ‖b − op(A)·x‖₂; with fewer, it is the solution of least norm.
 *
 * Only an exact loss of rank is noticed, and a matrix of zeros gives X = 0. If the rank is in doubt, use
 * {@link dgelsy}.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'`: op(A) = Aᵀ.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, its factors: as from {@link dgeqrf} if m ≥ n, else as
 *   from {@link dgelqf}. Unchanged if nrhs = 0.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × nrhs`, with max(m, n) rows. On entry, B in the leading rows; on exit, X, if
 *   INFO = 0. With more equations than unknowns, the rows below X have in each column the 2-norm of its residual.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m, n).
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, k + max(k, nrhs)), where k = min(m, n). More is no faster.
 *   With -1, the call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `m` (2), `n` (3), `nrhs` (4), `lda` (6), `ldb` (8) or `lwork` (10).
 * - `i` in 1…min(m, n): entry (i,i) of the triangular factor is exactly zero, so A lacks full rank. There is no
 *   solution, and `b` is unchanged.
 * @category Least squares
 */
export function dgels(
  trans: Flag<'N' | Adjoint>, m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const steps = Math.min(m, n), length = Math.max(m, n), least = Math.max(1, steps + Math.max(steps, nrhs));
  const illegal = check('dgels').query(lwork === -1).flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m)
    .size('n', n).size('nrhs', nrhs).matrix('a', a, m, n, lda, usedIf(nrhs > 0, 'out'))
    .matrix('b', b, length, nrhs, ldb, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const zeroPivot = lwork === -1 ? 0 : solveFullRank(trans, m, n, nrhs, a, lda, b, ldb, work);
  reportWorkSize(work, least);
  return report(info, zeroPivot);
}
