import { check } from '../../core/d-precision.js';
import type { Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './d-course.js';
import { findGeneralizedPairs } from './d-generalized-eigenpairs.js';

/**
 * Finds the eigenvalues λ of a pair of general matrices (A, B), for which A − λ·B is singular, and if wanted the left
 * and right eigenvectors.
 *
 * It shares its algorithm with {@link dggev}, and gives the same results.
 *
 * @param jobvl - (in) `'V'`: find the left eigenvectors u, with uᴴ·A = λ·uᴴ·B. `'N'`: do not.
 * @param jobvr - (in) The same for the right eigenvectors v, with A·v = λ·B·v.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. It is overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. The same for B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param alphar - (out) Extent `n`, real. The real part of each alpha. The eigenvalues are alpha / beta.
 * @param alphai - (out) Extent `n`, real. The imaginary parts. A complex conjugate pair takes two neighbouring places,
 *   the one with the positive part first.
 * @param beta - (out) Extent `n`. Each beta is not negative, and is 0 for an infinite eigenvalue. The quotient may
 *   overflow where alpha and beta do not.
 * @param vl - (out) Extent `ldvl × n`. The left eigenvectors, in the order of the eigenvalues. For a pair in places j
 *   and j + 1, these two columns are the real and imaginary parts of the first one's vector. In each, the greatest |re|
 *   + |im| is 1. Not referenced if `jobvl` is `'N'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n unless `jobvl` is `'N'`.
 * @param vr - (out) Extent `ldvr × n`. The right eigenvectors, in the same way. Not referenced if `jobvr` is `'N'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n unless `jobvr` is `'N'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 8n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvl` (1), `jobvr` (2), `n` (3), `lda` (5), `ldb` (7), `ldvl` (12), `ldvr` (14) or
 *   `lwork` (16).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. No vectors are found.
 * - `n + 2`: the eigenvectors could not be found.
 * @category Eigenvalues, generalized
 */
export function dggev3(
  jobvl: Job, jobvr: Job, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, alphar: Float64Array,
  alphai: Float64Array, beta: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, 8 * n);
  const illegal = check('dggev3').query(lwork === -1).flag('jobvl', jobvl, 'NV').flag('jobvr', jobvr, 'NV').size('n', n)
    .matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').reals('alphar', alphar, n, 'out')
    .reals('alphai', alphai, n, 'out').vector('beta', beta, n, 'out')
    .matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out').matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out')
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const problem = pencilProblem(jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr);
  const failed = lwork === -1 ? 0 : findGeneralizedPairs(problem, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
