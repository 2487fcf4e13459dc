import type { Job } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { columnsIf } from '../shared/spectral/derived/z-destination.js';
import { solveGeneral } from './derived/z-eigenvectors.js';

/**
 * Finds the eigenvalues and eigenvectors of a general matrix: A·v = λ·v for a right vector, and uᴴ·A = λ·uᴴ for a left
 * one.
 *
 * It balances A as {@link zgebal} does, reduces it as {@link zgehrd} does, finds the Schur form as {@link zhseqr} does,
 * and the vectors as {@link ztrevc3} does.
 *
 * @param jobvl - (in) `'V'`: left eigenvectors are wanted. `'N'`: they are not.
 * @param jobvr - (in) The same for right ones.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`, complex, interleaved. A. It may be overwritten.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param w - (out) Extent `n`, complex, interleaved. The eigenvalues, in the order of the diagonal of the Schur form.
 * @param vl - (out) Extent `ldvl × n`, complex, interleaved. The left eigenvectors, if wanted, stored as the right ones
 *   are.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if it takes vectors.
 * @param vr - (out) Extent `ldvr × n`, complex, interleaved. The right eigenvectors, if wanted, in the order of their
 *   eigenvalues. Each has unit length, and its largest element is real.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if it takes vectors.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 2n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param rwork - (workspace) Extent `2n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `jobvl` (1), `jobvr` (2), `n` (3), `lda` (5), `ldvl` (8), `ldvr` (10) or `lwork` (12).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues from i + 1 on were found; the others are NaN. An entry
 *   that is not finite does that at once. There are no vectors.
 * @category Eigenvalues, general
 */
export function zgeev(
  jobvl: Job, jobvr: Job, n: number, a: Float64Array, lda: number, w: Float64Array, vl: Float64Array, ldvl: number,
  vr: Float64Array, ldvr: number, work: Float64Array, lwork: number, rwork: Float64Array, info?: Ref<number>,
): number {
  const least = Math.max(1, 2 * n);
  const illegal = check('zgeev').query(lwork === -1).flag('jobvl', jobvl, 'NV').flag('jobvr', jobvr, 'NV').size('n', n)
    .matrix('a', a, n, n, lda, 'out').vector('w', w, n, 'out').matrix('vl', vl, orderIf(jobvl, n), n, ldvl, 'out')
    .matrix('vr', vr, orderIf(jobvr, n), n, ldvr, 'out').work(work, lwork, least).reals('rwork', rwork, 2 * n, 'out')
    .info(info);
  if (illegal) return illegal;

  const VL = columnsIf(jobvl, n, vl, ldvl), VR = columnsIf(jobvr, n, vr, ldvr);
  const failed = lwork === -1 ? 0 : solveGeneral(n, a, lda, { wr: w, wi: w }, VL, VR, rwork);
  reportWorkSize(work, least);
  return report(info, failed);
}
