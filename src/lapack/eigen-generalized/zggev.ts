import type { Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './derived/z-course.js';
import { findGeneralizedPairs } from './derived/z-generalized-eigenpairs.js';

/**
 * Finds the eigenvalues λ of a pair of general matrices (A, B), for which A − λ·B is singular, and if wanted the left
 * and right eigenvectors.
 *
 * B may be singular. The eigenvalues are the same, bit for bit, whether or not vectors are wanted. {@link zggevx} also
 * balances, and estimates conditions.
 *
 * @param jobvl - (in) `'V'`: find the left eigenvectors u, with uᴴ·A = λ·uᴴ·B. `'N'`: do not.
 * @param jobvr - (in) The same for the right eigenvectors v, with A·v = λ·B·v.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A. It is overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. The same for B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param alpha - (out) Extent `n`, complex, interleaved. The eigenvalues are alpha / beta.
 * @param beta - (out) Extent `n`, complex, interleaved. Each beta is real and not negative, and is 0 for an infinite
 *   eigenvalue. The quotient may overflow where alpha and beta do not.
 * @param vl - (out) Extent `ldvl × n`, complex, interleaved. The left eigenvectors, in the order of the eigenvalues. In
 *   each, the greatest |re| + |im| is 1. Not referenced if `jobvl` is `'N'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n unless `jobvl` is `'N'`.
 * @param vr - (out) Extent `ldvr × n`, complex, interleaved. The right eigenvectors, in the same way. Not referenced if
 *   `jobvr` is `'N'`.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n unless `jobvr` is `'N'`.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `8n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvl` (1), `jobvr` (2), `n` (3), `lda` (5), `ldb` (7), `ldvl` (11), `ldvr` (13) or
 *   `lwork` (15).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. No vectors are found.
 * - `n + 2`: the eigenvectors could not be found.
 * @category Eigenvalues, generalized
 */
export function zggev(
  jobvl: Job, jobvr: Job, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, alpha: Float64Array,
  beta: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, work: Float64Array, lwork: number,
  rwork: Float64Array, info?: Ref<number>,
): number {
  const least = Math.max(1, 2 * n);
  const illegal = check('zggev').query(lwork === -1).flag('jobvl', jobvl, 'NV').flag('jobvr', jobvr, 'NV').size('n', n)
    .matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').vector('alpha', alpha, n, 'out')
    .vector('beta', beta, n, 'out').matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out')
    .matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out').work(work, lwork, least).reals('rwork', rwork, 8 * n, 'out')
    .info(info);
  if (illegal) return illegal;

  const problem = pencilProblem(jobvl, jobvr, n, a, lda, b, ldb, alpha, alpha, beta, vl, ldvl, vr, ldvr);
  const failed = lwork === -1 ? 0 : findGeneralizedPairs(problem, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
