import { usedIf } from '../../core/check/argument-check.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { scales } from '../qz/derived/z-balance-pair.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './derived/z-course.js';
import { findConditionedPairs } from './derived/z-generalized-eigenpairs.js';

/**
 * Finds the eigenvalues λ of a pair of general matrices (A, B), for which A − λ·B is singular, and if wanted the left
 * and right eigenvectors. It can balance the pair first, and estimate reciprocal condition numbers, which are those of
 * the balanced pair.
 *
 * @param balanc - (in) How to balance, as in {@link zggbal}: `'N'`, not at all; `'P'`, permute; `'S'`, scale; `'B'`,
 *   both.
 * @param jobvl - (in) `'V'`: find the left eigenvectors u, with uᴴ·A = λ·uᴴ·B. `'N'`: do not.
 * @param jobvr - (in) The same for the right eigenvectors v, with A·v = λ·B·v.
 * @param sense - (in) Which conditions to find. `'N'`: none. `'E'`: those of the eigenvalues. `'V'`: those of the
 *   eigenvectors. `'B'`: both.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. On entry, A. It is overwritten: if vectors or conditions
 *   are wanted, by the first matrix of the Schur form of the balanced pair.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`, complex, interleaved. The same for B and the second.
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
 * @param ilo - (out) As from {@link zggbal}.
 * @param ihi - (out) As from {@link zggbal}.
 * @param lscale - (out) Extent `n`, real. What was done to the rows, as from {@link zggbal}.
 * @param rscale - (out) Extent `n`, real. What was done to the columns.
 * @param abnrm - (out) The 1-norm of the balanced A.
 * @param bbnrm - (out) That of the balanced B.
 * @param rconde - (out) Extent `n`, real. The reciprocal condition of each eigenvalue, as from {@link ztgsna}. Only
 *   referenced if `sense` is `'E'` or `'B'`.
 * @param rcondv - (out) Extent `n`, real. That of each eigenvector. Only referenced if `sense` is `'V'` or `'B'`.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n); 4n if `sense` is `'E'`; 2n² + 2n if it is `'V'` or
 *   `'B'`. More is no faster. With -1, the call only puts the best value in `work`.
 * @param rwork - (workspace) Extent `6n`, real, if `balanc` is `'S'` or `'B'`, and otherwise `2n`.
 * @param iwork - (workspace) Extent `n + 2`. Only referenced if `sense` is `'V'` or `'B'`.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sense` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `balanc` (1), `jobvl` (2), `jobvr` (3), `sense` (4), `n` (5), `lda` (7), `ldb` (9),
 *   `ldvl` (13), `ldvr` (15) or `lwork` (25).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. No vectors are found.
 * - `n + 2`: the eigenvectors could not be found.
 * @category Eigenvalues, generalized
 */
export function zggevx(
  balanc: Flag<'N' | 'P' | 'S' | 'B'>, jobvl: Job, jobvr: Job, sense: Flag<'N' | 'E' | 'V' | 'B'>, n: number,
  a: Float64Array, lda: number, b: Float64Array, ldb: number, alpha: Float64Array, beta: Float64Array, vl: Float64Array,
  ldvl: number, vr: Float64Array, ldvr: number, ilo: Ref<number>, ihi: Ref<number>, lscale: Float64Array,
  rscale: Float64Array, abnrm: Ref<number>, bbnrm: Ref<number>, rconde: Float64Array, rcondv: Float64Array,
  work: Float64Array, lwork: number, rwork: Float64Array, iwork: Int32Array, bwork: Int32Array, info?: Ref<number>,
): number {
  const ofValues = letter(sense) === 'E' || letter(sense) === 'B';
  const ofVectors = letter(sense) === 'V' || letter(sense) === 'B';
  const least = Math.max(1, ofVectors ? 2 * n * (n + 1) : ofValues ? 4 * n : 2 * n);
  const illegal = check('zggevx').query(lwork === -1).flag('balanc', balanc, 'NPSB').flag('jobvl', jobvl, 'NV')
    .flag('jobvr', jobvr, 'NV').flag('sense', sense, 'NEVB').size('n', n).matrix('a', a, n, n, lda, 'out')
    .matrix('b', b, n, n, ldb, 'out').vector('alpha', alpha, n, 'out').vector('beta', beta, n, 'out')
    .matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out').matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out')
    .ref('ilo', ilo).ref('ihi', ihi).reals('lscale', lscale, n, 'out').reals('rscale', rscale, n, 'out')
    .ref('abnrm', abnrm).ref('bbnrm', bbnrm).reals('rconde', rconde, n, usedIf(ofValues, 'out'))
    .reals('rcondv', rcondv, n, usedIf(ofVectors, 'out')).work(work, lwork, least)
    .reals('rwork', rwork, (scales(balanc) ? 6 : 2) * n, 'out')
    .integers('iwork', iwork, n + 2, usedIf(ofVectors && n > 0, 'out'))
    .integers('bwork', bwork, n, usedIf(ofValues || ofVectors, 'out')).info(info);
  if (illegal) return illegal;

  const problem = pencilProblem(jobvl, jobvr, n, a, lda, b, ldb, alpha, alpha, beta, vl, ldvl, vr, ldvr);
  const results = { ilo, ihi, lscale, rscale, abnrm, bbnrm, rconde, rcondv };
  const failed = lwork === -1 ? 0 : findConditionedPairs(problem, balanc, sense, results, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
