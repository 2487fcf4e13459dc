import { check } from '../../core/d-precision.js';
import type { Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './d-course.js';
import { findGeneralizedSchur } from './d-generalized-schur.js';

/**
 * Finds the generalized Schur form of a pair of general matrices, A = Q·S·Zᵀ and B = Q·T·Zᵀ, where Q and Z are
 * orthogonal.
 *
 * LAPACK has deprecated it, but older programs call it. It gives the results of {@link dgges} without sorting.
 *
 * @param jobvsl - (in) `'V'`: find Q, the left Schur vectors. `'N'`: do not.
 * @param jobvsr - (in) The same for Z, the right ones.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, S.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. On entry, B; on exit, T.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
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
 * @param lwork - (in) The extent of `work`; at least max(1, 4n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvsl` (1), `jobvsr` (2), `n` (3), `lda` (5), `ldb` (7), `ldvsl` (12), `ldvsr` (14)
 *   or `lwork` (16).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. There is no Schur form.
 * @category Eigenvalues, generalized
 */
export function dgegs(
  jobvsl: Job, jobvsr: Job, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, alphar: Float64Array,
  alphai: Float64Array, beta: Float64Array, vsl: Float64Array, ldvsl: number, vsr: Float64Array, ldvsr: number,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, 4 * n);
  const illegal = check('dgegs').query(lwork === -1).flag('jobvsl', jobvsl, 'NV').flag('jobvsr', jobvsr, 'NV')
    .size('n', n).matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').reals('alphar', alphar, n, 'out')
    .reals('alphai', alphai, n, 'out').vector('beta', beta, n, 'out')
    .matrix('vsl', vsl, orderIf(jobvsl, n), n, ldvsl, 'out').matrix('vsr', vsr, orderIf(jobvsr, n), n, ldvsr, 'out')
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const problem = pencilProblem(jobvsl, jobvsr, n, a, lda, b, ldb, alphar, alphai, beta, vsl, ldvsl, vsr, ldvsr);
  const failed = lwork === -1 ? 0 : findGeneralizedSchur(problem, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
