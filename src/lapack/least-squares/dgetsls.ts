import { usedIf } from '../../core/check/argument-check.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { solveFullRank } from './d-full-rank.js';

/**
 * Solves op(A)·X = B for an m×n matrix A of full rank, by least squares or with the least norm. It is the algorithm of
 * {@link dgels}, whose recursive panels suit a tall or a wide matrix too.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'`: op(A) = Aᵀ.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, its factors, as from {@link dgels}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in, out) Extent `ldb × nrhs`, with max(m, n) rows. On entry, B; on exit, X, as in {@link dgels}.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, m, n).
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, min(m, n)). More is no faster. With -1 or -2, the call only
 *   puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `m` (2), `n` (3), `nrhs` (4), `lda` (6), `ldb` (8) or `lwork` (10).
 * - `i` in 1…min(m, n): entry (i,i) of the triangular factor is exactly zero, so A lacks full rank.
 * @category Least squares
 */
export function dgetsls(
  trans: Flag<'N' | Adjoint>, m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array,
  ldb: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, Math.min(m, n));
  const isQuery = lwork === -1 || lwork === -2;
  const illegal = check('dgetsls').query(isQuery).flag('trans', trans, COMPLEX ? 'NC' : 'NT').size('m', m).size('n', n)
    .size('nrhs', nrhs).matrix('a', a, m, n, lda, usedIf(nrhs > 0, 'out'))
    .matrix('b', b, Math.max(m, n), nrhs, ldb, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const failed = isQuery ? 0 : solveFullRank(trans, m, n, nrhs, a, lda, b, ldb, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
