import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { solveHessenberg } from './derived/z-hessenberg-schur.js';

/**
 * Finds the eigenvalues of an upper Hessenberg matrix, and its Schur form H = Z·T·Zᴴ. T is upper triangular.
 *
 * It is the multishift QR iteration with aggressive early deflation of Braman, Byers and Mathias. A small matrix takes
 * that of {@link zlahqr}.
 *
 * @param job - (in) `'E'`: eigenvalues only. `'S'`: T too.
 * @param compz - (in) `'N'`: no Schur vectors. `'I'`: `z` takes Z. `'V'`: it holds Q, as from {@link zunghr}, and takes
 *   Q·Z.
 * @param n - (in) The order of H; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link zgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ n, or if n = 0, ilo = 1 and ihi = 0.
 * @param h - (in, out) Extent `ldh × n`, complex, interleaved. On entry, H; what lies below the subdiagonal is not
 *   read. On exit, T if `job` is `'S'`.
 * @param ldh - (in) The leading dimension of `h`; ldh ≥ max(1, n).
 * @param w - (out) Extent `n`, complex, interleaved. The eigenvalues, in the order of the diagonal of the Schur form.
 * @param z - (in, out) Extent `ldz × n`, complex, interleaved. As `compz` says.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `compz` (2), `n` (3), `ilo` (4), `ihi` (5), `ldh` (7), `ldz` (10) or
 *   `lwork` (12).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues before ilo and from i + 1 on were found; the others are
 *   NaN. An entry that is not finite does that at once. With `job` = `'S'`, `h` and `z` hold the problem as far as it
 *   got.
 * @category Hessenberg
 */
export function zhseqr(
  job: Flag<'E' | 'S'>, compz: Flag<'N' | 'I' | 'V'>, n: number, ilo: number, ihi: number, h: Float64Array, ldh: number,
  w: Float64Array, z: Float64Array, ldz: number, work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const least = Math.max(1, n);
  const illegal = check('zhseqr').query(lwork === -1).flag('job', job, 'ES').flag('compz', compz, 'NIV').size('n', n)
    .size('ilo', ilo, 1).legalIf(!(ilo > Math.max(1, n))).size('ihi', ihi, Math.min(ilo, n)).legalIf(!(ihi > n))
    .matrix('h', h, n, n, ldh, 'out').vector('w', w, n, 'out').matrix('z', z, orderIf(compz, n), n, ldz, 'out')
    .work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const failed = lwork === -1 ? 0 : solveHessenberg(job, compz, n, ilo, ihi, h, ldh, { wr: w, wi: w }, z, ldz);
  reportWorkSize(work, least);
  return report(info, failed);
}
