import { usedIf } from '../../core/check/argument-check.js';
import type { Complex } from '../../core/complex.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check, get } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './derived/z-course.js';
import { findGeneralizedSchur } from './derived/z-generalized-schur.js';

/**
 * Finds the generalized Schur form of a pair of general matrices, A = Q·S·Zᴴ and B = Q·T·Zᴴ, where Q and Z are unitary.
 *
 * It shares its algorithm with {@link zgges}, which describes the form, and gives the same results.
 *
 * @param jobvsl - (in) `'V'`: find Q, the left Schur vectors. `'N'`: do not.
 * @param jobvsr - (in) The same for Z, the right ones.
 * @param sort - (in) `'S'`: the eigenvalues that `selctg` selects come first. `'N'`: they are in no order.
 * @param selctg - (in) Whether the eigenvalue alpha / beta is selected. It may be `null` if `sort` is `'N'`.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A; on exit, S.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. On entry, B; on exit, T.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param sdim - (out) How many eigenvalues are selected after the sorting; 0 if `sort` is `'N'`.
 * @param alpha - (out) Extent `n`, complex, interleaved. The eigenvalues are alpha / beta.
 * @param beta - (out) Extent `n`, complex, interleaved. Each beta is real and not negative, and is 0 for an infinite
 *   eigenvalue. The quotient may overflow where alpha and beta do not.
 * @param vsl - (out) Extent `ldvsl × n`, complex, interleaved. Q. Not referenced if `jobvsl` is `'N'`.
 * @param ldvsl - (in) The leading dimension of `vsl`; at least 1, and at least n unless `jobvsl` is `'N'`.
 * @param vsr - (out) Extent `ldvsr × n`, complex, interleaved. Z. Not referenced if `jobvsr` is `'N'`.
 * @param ldvsr - (in) The leading dimension of `vsr`; at least 1, and at least n unless `jobvsr` is `'N'`.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `8n`, real.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sort` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvsl` (1), `jobvsr` (2), `sort` (3), `n` (5), `lda` (7), `ldb` (9), `ldvsl` (14),
 *   `ldvsr` (16) or `lwork` (18).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. There is no Schur form.
 * - `n + 2`: after the sorting, the selected eigenvalues do not all come first. Rounding has changed which they are, or
 *   an exchange was refused.
 * - `n + 3`: two eigenvalues were too close to be exchanged, though the selected ones now come first.
 * @category Eigenvalues, generalized
 */
export function zgges3(
  jobvsl: Job, jobvsr: Job, sort: Flag<'N' | 'S'>, selctg: ((alpha: Complex, beta: Complex) => boolean) | null,
  n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, sdim: Ref<number>, alpha: Float64Array,
  beta: Float64Array, vsl: Float64Array, ldvsl: number, vsr: Float64Array, ldvsr: number, work: Float64Array,
  lwork: number, rwork: Float64Array, bwork: Int32Array, info?: Ref<number>,
): number {
  const sorts = letter(sort) === 'S', least = Math.max(1, 2 * n);
  const illegal = check('zgges3').query(lwork === -1).flag('jobvsl', jobvsl, 'NV').flag('jobvsr', jobvsr, 'NV')
    .flag('sort', sort, 'NS').callback('selctg', selctg, sorts)
    .size('n', n).matrix('a', a, n, n, lda, 'out').matrix('b', b, n, n, ldb, 'out').ref('sdim', sdim)
    .vector('alpha', alpha, n, 'out').vector('beta', beta, n, 'out')
    .matrix('vsl', vsl, orderIf(jobvsl, n), n, ldvsl, 'out').matrix('vsr', vsr, orderIf(jobvsr, n), n, ldvsr, 'out')
    .work(work, lwork, least).reals('rwork', rwork, 8 * n, 'out').integers('bwork', bwork, n, usedIf(sorts, 'out'))
    .info(info);
  if (illegal) return illegal;

  let failed = 0;
  if (lwork !== -1) {
    const problem = pencilProblem(jobvsl, jobvsr, n, a, lda, b, ldb, alpha, alpha, beta, vsl, ldvsl, vsr, ldvsr);
    const isSelected = sorts && selctg && ((j: number): boolean => selctg(get(alpha, j), get(beta, j)));
    sdim.value = 0;
    failed = findGeneralizedSchur(problem, work, isSelected ? { isSelected, bwork, sdim } : undefined);
  }
  reportWorkSize(work, least);
  return report(info, failed);
}
