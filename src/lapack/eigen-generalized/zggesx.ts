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
 * It can also estimate the conditions of the selected eigenvalues and of their deflating subspaces.
 *
 * S and T are upper triangular, and the diagonal of T is real and not negative. If eigenvalues are selected, the first
 * `sdim` columns of Q and Z span their deflating subspaces.
 *
 * @param jobvsl - (in) `'V'`: find Q, the left Schur vectors. `'N'`: do not.
 * @param jobvsr - (in) The same for Z, the right ones.
 * @param sort - (in) `'S'`: the eigenvalues that `selctg` selects come first. `'N'`: they are in no order.
 * @param selctg - (in) Whether the eigenvalue alpha / beta is selected. It may be `null` if `sort` is `'N'`.
 * @param sense - (in) Which conditions to find. `'N'`: none. `'E'`: that of the average of the selected eigenvalues.
 *   `'V'`: that of their subspaces. `'B'`: both. Any but `'N'` needs sorting.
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
 * @param rconde - (out) Extent `2`, real. `pl` and `pr`, as from {@link ztgsen}. Only referenced if `sense` is `'E'` or
 *   `'B'`.
 * @param rcondv - (out) Extent `2`, real. `dif`, as from {@link ztgsen}, in the Frobenius norm. Only referenced if
 *   `sense` is `'V'` or `'B'`.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `8n`, real.
 * @param iwork - (workspace) Extent `max(1, liwork)`. On exit, its first element is the best `liwork`.
 * @param liwork - (in) The extent of `iwork`; at least n + 2, or 1 if n = 0 or `sense` is `'N'`. With -1, the call is a
 *   query too.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sort` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvsl` (1), `jobvsr` (2), `sort` (3), `sense` (5), `n` (6), `lda` (8), `ldb` (10),
 *   `ldvsl` (15), `ldvsr` (17), `lwork` (21) or `liwork` (24).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. There is no Schur form.
 * - `n + 2`: after the sorting, the selected eigenvalues do not all come first. Rounding has changed which they are, or
 *   an exchange was refused.
 * - `n + 3`: two eigenvalues were too close to be exchanged, though the selected ones now come first.
 * @category Eigenvalues, generalized
 */
export function zggesx(
  jobvsl: Job, jobvsr: Job, sort: Flag<'N' | 'S'>, selctg: ((alpha: Complex, beta: Complex) => boolean) | null,
  sense: Flag<'N' | 'E' | 'V' | 'B'>, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  sdim: Ref<number>, alpha: Float64Array, beta: Float64Array, vsl: Float64Array, ldvsl: number, vsr: Float64Array,
  ldvsr: number, rconde: Float64Array, rcondv: Float64Array, work: Float64Array, lwork: number, rwork: Float64Array,
  iwork: Int32Array, liwork: number, bwork: Int32Array, info?: Ref<number>,
): number {
  const sorts = letter(sort) === 'S', least = Math.max(1, 2 * n);
  const ofValues = letter(sense) === 'E' || letter(sense) === 'B';
  const ofSpaces = letter(sense) === 'V' || letter(sense) === 'B';
  const leastIntegers = n > 0 && (ofValues || ofSpaces) ? n + 2 : 1;
  const isQuery = lwork === -1 || liwork === -1;
  const illegal = check('zggesx').query(isQuery).flag('jobvsl', jobvsl, 'NV').flag('jobvsr', jobvsr, 'NV')
    .flag('sort', sort, 'NS').callback('selctg', selctg, sorts)
    .flag('sense', sense, 'NEVB').legalIf(sorts || letter(sense) === 'N').size('n', n).matrix('a', a, n, n, lda, 'out')
    .matrix('b', b, n, n, ldb, 'out').ref('sdim', sdim).vector('alpha', alpha, n, 'out').vector('beta', beta, n, 'out')
    .matrix('vsl', vsl, orderIf(jobvsl, n), n, ldvsl, 'out').matrix('vsr', vsr, orderIf(jobvsr, n), n, ldvsr, 'out')
    .reals('rconde', rconde, 2, usedIf(ofValues, 'out')).reals('rcondv', rcondv, 2, usedIf(ofSpaces, 'out'))
    .work(work, lwork, least).reals('rwork', rwork, 8 * n, 'out').integerWork(iwork, liwork, leastIntegers)
    .integers('bwork', bwork, n, usedIf(sorts, 'out')).info(info);
  if (illegal) return illegal;

  let failed = 0;
  if (!isQuery) {
    const problem = pencilProblem(jobvsl, jobvsr, n, a, lda, b, ldb, alpha, alpha, beta, vsl, ldvsl, vsr, ldvsr);
    const isSelected = sorts && selctg && ((j: number): boolean => selctg(get(alpha, j), get(beta, j)));
    const conditions = { sense, rconde, rcondv };
    sdim.value = 0;
    failed = findGeneralizedSchur(problem, work, isSelected ? { isSelected, bwork, sdim, conditions } : undefined);
  }
  iwork[0] = leastIntegers;
  reportWorkSize(work, least);
  return report(info, failed);
}
