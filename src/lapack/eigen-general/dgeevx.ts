import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, type Job, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solveGeneral } from './d-eigenvectors.js';

/**
 * Finds the eigenvalues and eigenvectors of a general matrix: A·v = λ·v for a right vector, and Aᵀ·u = conj(λ)·u for a
 * left one.
 *
 * It is {@link dgeev} with a choice of balancing, and with the condition numbers of {@link dtrsna}. The error in an
 * eigenvalue is about ε·abnrm / rconde, and that in the angle of a vector ε·abnrm / rcondv.
 *
 * @param balanc - (in) `'P'`: permute. `'S'`: scale. `'B'`: both. `'N'`: neither.
 * @param jobvl - (in) `'V'`: left eigenvectors are wanted. `'N'`: they are not.
 * @param jobvr - (in) The same for right ones.
 * @param sense - (in) Which conditions are wanted: `'E'`, those of the eigenvalues, which needs the vectors of both
 *   sides; `'V'`, those of the right vectors; `'B'`, both; `'N'`, none.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, with vectors or conditions, the Schur form of the
 *   balanced matrix.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param wr - (out) Extent `n`. The real parts of the eigenvalues, in the order of the diagonal of the Schur form.
 * @param wi - (out) Extent `n`. Their imaginary parts. Of a conjugate pair, the one with the positive part comes first.
 * @param vl - (out) Extent `ldvl × n`. The left eigenvectors, if wanted, stored as the right ones are.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if it takes vectors.
 * @param vr - (out) Extent `ldvr × n`. The right eigenvectors, if wanted, in the order of their eigenvalues. Each has
 *   unit length, and its largest element is real. If eigenvalues j and j + 1 are a conjugate pair, their vectors are
 *   column j ± i times column j + 1.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if it takes vectors.
 * @param ilo - (out) The first row and column, counted from 1, of the part that is not triangular.
 * @param ihi - (out) The last.
 * @param scale - (out) Extent `n`, real. The balancing, as from {@link dgebal}.
 * @param abnrm - (out) The 1-norm of the balanced matrix.
 * @param rconde - (out) Extent `n`, real. The reciprocal condition number of each eigenvalue, if wanted.
 * @param rcondv - (out) Extent `n`, real. That of each right eigenvector, if wanted.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n); 3n with vectors; and n(n + 6) for the conditions of
 *   vectors. More is no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `2n - 2`. Referenced only for the conditions of vectors.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `balanc` (1), `jobvl` (2), `jobvr` (3), `sense` (4), `n` (5), `lda` (7), `ldvl` (11),
 *   `ldvr` (13) or `lwork` (21).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues before ilo and from i + 1 on were found; the others are
 *   NaN. An entry that is not finite does that at once. There are no vectors or conditions.
 * @category Eigenvalues, general
 */
export function dgeevx(
  balanc: Flag<'N' | 'P' | 'S' | 'B'>, jobvl: Job, jobvr: Job, sense: Flag<'N' | 'E' | 'V' | 'B'>, n: number,
  a: Float64Array, lda: number, wr: Float64Array, wi: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array,
  ldvr: number, ilo: Ref<number>, ihi: Ref<number>, scale: Float64Array, abnrm: Ref<number>, rconde: Float64Array,
  rcondv: Float64Array, work: Float64Array, lwork: number, iwork: Int32Array, info?: Ref<number>,
): number {
  const ofValues = letter(sense) === 'E' || letter(sense) === 'B', ofVectors = letter(sense) === 'V' || letter(sense) === 'B';
  const least = Math.max(1, ofVectors ? n * (n + 6) : 2 * n + Math.max(orderIf(jobvl, n), orderIf(jobvr, n)));
  const illegal = check('dgeevx').query(lwork === -1).flag('balanc', balanc, 'NPSB').flag('jobvl', jobvl, 'NV')
    .flag('jobvr', jobvr, 'NV').flag('sense', sense, 'NEVB')
    .legalIf(!ofValues || (letter(jobvl) === 'V' && letter(jobvr) === 'V')).size('n', n)
    .matrix('a', a, n, n, lda, 'out').vector('wr', wr, n, 'out').vector('wi', wi, n, 'out')
    .matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out').matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out')
    .ref('ilo', ilo).ref('ihi', ihi).reals('scale', scale, n, 'out').ref('abnrm', abnrm)
    .reals('rconde', rconde, n, usedIf(ofValues, 'out')).reals('rcondv', rcondv, n, usedIf(ofVectors, 'out'))
    .work(work, lwork, least).integers('iwork', iwork, 2 * n - 2, usedIf(ofVectors, 'out')).info(info);
  if (illegal) return illegal;

  const VL = columnsIf(jobvl, n, vl, ldvl), VR = columnsIf(jobvr, n, vr, ldvr);
  const expert = { balancing: letter(balanc), sense: letter(sense), ilo, ihi, abnrm, rconde, rcondv };
  const failed = lwork === -1 ? 0 : solveGeneral(n, a, lda, { wr, wi }, VL, VR, scale, expert);
  reportWorkSize(work, least);
  return report(info, failed);
}
