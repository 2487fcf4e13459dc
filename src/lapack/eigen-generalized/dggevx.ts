import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { scales } from '../qz/d-balance-pair.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { pencilProblem } from './d-course.js';
import { findConditionedPairs } from './d-generalized-eigenpairs.js';

/**
 * Finds the eigenvalues λ of a pair of general matrices (A, B), for which A − λ·B is singular, and if wanted the left
 * and right eigenvectors. It can balance the pair first, and estimate reciprocal condition numbers, which are those of
 * the balanced pair.
 *
 * @param balanc - (in) How to balance, as in {@link dggbal}: `'N'`, not at all; `'P'`, permute; `'S'`, scale; `'B'`,
 *   both.
 * @param jobvl - (in) `'V'`: find the left eigenvectors u, with uᴴ·A = λ·uᴴ·B. `'N'`: do not.
 * @param jobvr - (in) The same for the right eigenvectors v, with A·v = λ·B·v.
 * @param sense - (in) Which conditions to find. `'N'`: none. `'E'`: those of the eigenvalues. `'V'`: those of the
 *   eigenvectors. `'B'`: both.
 * @param n - (in) The order of the matrices; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. It is overwritten: if vectors or conditions are wanted, by the
 *   first matrix of the Schur form of the balanced pair.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × n`. The same for B and the second.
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
 * @param ilo - (out) As from {@link dggbal}.
 * @param ihi - (out) As from {@link dggbal}.
 * @param lscale - (out) Extent `n`, real. What was done to the rows, as from {@link dggbal}.
 * @param rscale - (out) Extent `n`, real. What was done to the columns.
 * @param abnrm - (out) The 1-norm of the balanced A.
 * @param bbnrm - (out) That of the balanced B.
 * @param rconde - (out) Extent `n`, real. The reciprocal condition of each eigenvalue, as from {@link dtgsna}. Only
 *   referenced if `sense` is `'E'` or `'B'`.
 * @param rcondv - (out) Extent `n`, real. That of each eigenvector. Only referenced if `sense` is `'V'` or `'B'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1 if n = 0. Otherwise 2n; 6n with scaling or vectors; 10n if
 *   `sense` is `'E'`; 2n² + 8n + 16 if it is `'V'` or `'B'`. More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param iwork - (workspace) Extent `n + 6`. Only referenced if `sense` is `'V'` or `'B'`.
 * @param bwork - (workspace) Extent `n`. Not referenced if `sense` is `'N'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `balanc` (1), `jobvl` (2), `jobvr` (3), `sense` (4), `n` (5), `lda` (7), `ldb` (9),
 *   `ldvl` (14), `ldvr` (16) or `lwork` (26).
 * - `i` from 1 to n: the QZ iteration failed. The eigenvalues after the first i are right, and the others are NaN. An
 *   entry that is not finite gives i = n. No vectors are found.
 * - `n + 2`: the eigenvectors could not be found.
 * @category Eigenvalues, generalized
 */
export function dggevx(
  balanc: Flag<'N' | 'P' | 'S' | 'B'>, jobvl: Job, jobvr: Job, sense: Flag<'N' | 'E' | 'V' | 'B'>, n: number,
  a: Float64Array, lda: number, b: Float64Array, ldb: number, alphar: Float64Array, alphai: Float64Array,
  beta: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, ilo: Ref<number>,
  ihi: Ref<number>, lscale: Float64Array, rscale: Float64Array, abnrm: Ref<number>, bbnrm: Ref<number>,
  rconde: Float64Array, rcondv: Float64Array, work: Float64Array, lwork: number, iwork: Int32Array, bwork: Int32Array,
  info?: Ref<number>,
): number {
  const ofValues = letter(sense) === 'E' || letter(sense) === 'B';
  const ofVectors = letter(sense) === 'V' || letter(sense) === 'B';
  const plain = scales(balanc) || letter(jobvl) === 'V' || letter(jobvr) === 'V' ? 6 * n : 2 * n;
  const least = n === 0 ? 1 : ofVectors ? 2 * n * (n + 4) + 16 : ofValues ? 10 * n : plain;
  const illegal = check('dggevx').query(lwork === -1).flag('balanc', balanc, 'NPSB').flag('jobvl', jobvl, 'NV')
    .flag('jobvr', jobvr, 'NV').flag('sense', sense, 'NEVB').size('n', n).matrix('a', a, n, n, lda, 'out')
    .matrix('b', b, n, n, ldb, 'out').reals('alphar', alphar, n, 'out').reals('alphai', alphai, n, 'out')
    .vector('beta', beta, n, 'out').matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out')
    .matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out').ref('ilo', ilo).ref('ihi', ihi)
    .reals('lscale', lscale, n, 'out').reals('rscale', rscale, n, 'out').ref('abnrm', abnrm).ref('bbnrm', bbnrm)
    .reals('rconde', rconde, n, usedIf(ofValues, 'out')).reals('rcondv', rcondv, n, usedIf(ofVectors, 'out'))
    .work(work, lwork, least).integers('iwork', iwork, n + 6, usedIf(ofVectors && n > 0, 'out'))
    .integers('bwork', bwork, n, usedIf(ofValues || ofVectors, 'out')).info(info);
  if (illegal) return illegal;

  const problem = pencilProblem(jobvl, jobvr, n, a, lda, b, ldb, alphar, alphai, beta, vl, ldvl, vr, ldvr);
  const results = { ilo, ihi, lscale, rscale, abnrm, bbnrm, rconde, rcondv };
  const failed = lwork === -1 ? 0 : findConditionedPairs(problem, balanc, sense, results, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
