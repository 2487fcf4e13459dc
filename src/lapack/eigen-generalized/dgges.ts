import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './d-course.js';
import { findGeneralizedSchur } from './d-generalized-schur.js';

/**
 * Finds the generalized Schur form of a pair of general matrices, A = Q·S·Zᵀ and B = Q·T·Zᵀ, where Q and Z are
 * orthogonal.
 *
 * T is upper triangular, and its diagonal is not negative. S is upper triangular but for a 2×2 block for each complex
 * conjugate pair of eigenvalues; the block of T beside it is diagonal and positive. If eigenvalues are selected, the
 * first `sdim` columns of Q and Z span their deflating subspaces.
 *
 * @param jobvsl - (in) `'V'`: find Q, the left Schur vectors. `'N'`: do not.
 * @param jobvsr - (in) The same for Z, the right ones.
 * @param sort - (in) `'S'`: the eigenvalues that `selctg` selects come first. `'N'`: they are in no order.
 * @param selctg - (in) Whether the eigenvalue (alphar + alphai·i) / beta is selected. A pair is selected if either of
 *   its members is. It may be `null` if `sort` is `'N'`.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, S.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, B; on exit, T.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param sdim - (out) How many eigenvalues are selected after the sorting, where a pair counts as two; 0 if `sort` is
 *   `'N'`.
 * @param alphar - (out) Extent `n`, real. The real part of each alpha. The eigenvalues are alpha / beta.
 * @param alphai - (out) Extent `n`, real. The imaginary parts. A complex conjugate pair takes two neighbouring places,
 *   the one with the positive part first.
 * @param beta - (out) Extent `n`. Each beta is not negative, and is 0 for an infinite eigenvalue. The quotient may
 *   overflow where alpha and beta do not.
 * @param vsl - (out) Extent `ldvsl × n`. Q. Not referenced if `jobvsl` is `'N'`.
 * @param ldvsl - (in) The leading dimension of `vsl`; at least 1, and at least n unless `jobvsl` is `'N'`.
 * @param vsr - (out) Extent `ldvsr × n`. Z. Not referenced if `jobvsr` is `'N'`.
 * @param ldvsr - (in) The leading dimension of `vsr`; at least 1, and at least n unless `jobvsr` is `'N'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(8n, 6n + 16), or 1 if n = 0. More is no faster. With -1, the
 *   call only puts the best value in `work`.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sort` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvsl` (1), `jobvsr` (2), `sort` (3), `n` (5), `lda` (7), `ldb` (9), `ldvsl` (15),
 *   `ldvsr` (17) or `lwork` (19).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. There is no Schur form.
 * - `n + 2`: after the sorting, the selected eigenvalues do not all come first. Rounding has changed which they are, or
 *   an exchange was refused.
 * - `n + 3`: two eigenvalues were too close to be exchanged, though the selected ones now come first.
 * @category Eigenvalues, generalized
 */
export function dgges(
  jobvsl: Job, jobvsr: Job, sort: Flag<'N' | 'S'>,
  selctg: ((alphar: number, alphai: number, beta: number) => boolean) | null, n: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, sdim: Ref<number>, alphar: Float64Array, alphai: Float64Array, beta: Float64Array,
  vsl: Float64Array, ldvsl: number, vsr: Float64Array, ldvsr: number, work: Float64Array, lwork: number,
  bwork: Int32Array, info?: Ref<number>,
): number {
  const sorts = letter(sort) === 'S', least = n > 0 ? Math.max(8 * n, 6 * n + 16) : 1;
  const illegal = check('dgges').query(lwork === -1).flag('jobvsl', jobvsl, 'NV').flag('jobvsr', jobvsr, 'NV')
    .flag('sort', sort, 'NS').callback('selctg', selctg, sorts)
    .size('n', n).matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').ref('sdim', sdim)
    .reals('alphar', alphar, n, 'out').reals('alphai', alphai, n, 'out').vector('beta', beta, n, 'out')
    .matrix('vsl', vsl, orderIf(jobvsl, n), n, ldvsl, 'out').matrix('vsr', vsr, orderIf(jobvsr, n), n, ldvsr, 'out')
    .work(work, lwork, least).integers('bwork', bwork, n, usedIf(sorts, 'out')).info(info);
  if (illegal) return illegal;

  let failed = 0;
  if (lwork !== -1) {
    const problem = pencilProblem(jobvsl, jobvsr, n, a, lda, b, ldb, alphar, alphai, beta, vsl, ldvsl, vsr, ldvsr);
    const isSelected = sorts && selctg && ((j: number): boolean => selctg(alphar[j], alphai[j], beta[j]));
    sdim.value = 0;
    failed = findGeneralizedSchur(problem, work, isSelected ? { isSelected, bwork, sdim } : undefined);
  }
  reportWorkSize(work, least);
  return report(info, failed);
}
