import { check } from '../../core/d-precision.js';
import type { Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/d-destination.js';
import { solveGeneral } from './d-eigenvectors.js';

/**
 * Finds the eigenvalues and eigenvectors of a general matrix: A·v = λ·v for a right vector, and Aᵀ·u = conj(λ)·u for a
 * left one.
 *
 * It balances A as {@link dgebal} does, reduces it as {@link dgehrd} does, finds the Schur form as {@link dhseqr} does,
 * and the vectors as {@link dtrevc3} does.
 *
 * @param jobvl - (in) `'V'`: left eigenvectors are wanted. `'N'`: they are not.
 * @param jobvr - (in) The same for right ones.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param wr - (out) Extent `n`. The real parts of the eigenvalues, in the order of the diagonal of the Schur form.
 * @param wi - (out) Extent `n`. Their imaginary parts. Of a conjugate pair, the one with the positive part comes first.
 * @param vl - (out) Extent `ldvl × n`. The left eigenvectors, if wanted, stored as the right ones are.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if it takes vectors.
 * @param vr - (out) Extent `ldvr × n`. The right eigenvectors, if wanted, in the order of their eigenvalues. Each has
 *   unit length, and its largest element is real. If eigenvalues j and j + 1 are a conjugate pair, their vectors are
 *   column j ± i times column j + 1.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if it takes vectors.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3n), and 4n with vectors. More is no faster. With -1, the
 *   call only puts the best value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvl` (1), `jobvr` (2), `n` (3), `lda` (5), `ldvl` (9), `ldvr` (11) or `lwork` (13).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues from i + 1 on were found; the others are NaN. An entry
 *   that is not finite does that at once. There are no vectors.
 * @category Eigenvalues, general
 */
export function dgeev(
  jobvl: Job, jobvr: Job, n: number, a: Float64Array, lda: number, wr: Float64Array, wi: Float64Array, vl: Float64Array,
  ldvl: number, vr: Float64Array, ldvr: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, 3 * n + Math.max(orderIf(jobvl, n), orderIf(jobvr, n)));
  const illegal = check('dgeev').query(lwork === -1).flag('jobvl', jobvl, 'NV').flag('jobvr', jobvr, 'NV').size('n', n)
    .matrix('a', a, n, n, lda, 'out').vector('wr', wr, n, 'out').vector('wi', wi, n, 'out')
    .matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out').matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out')
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const VL = columnsIf(jobvl, n, vl, ldvl), VR = columnsIf(jobvr, n, vr, ldvr);
  const failed = lwork === -1 ? 0 : solveGeneral(n, a, lda, { wr, wi }, VL, VR, work);
  reportWorkSize(work, least);
  return report(info, failed);
}
