import { check } from '../../core/d-precision.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { solveHessenberg } from './d-hessenberg-schur.js';

/**
 * Finds the eigenvalues of an upper Hessenberg matrix, and its Schur form H = Z·T·Zᵀ. T is upper triangular, but for a
 * 2×2 block for each conjugate pair. Such a block has equal diagonal entries, and the others of opposite signs.
 *
 * It is the multishift QR iteration with aggressive early deflation of Braman, Byers and Mathias. A small matrix takes
 * that of {@link dlahqr}.
 *
 * @param job - (in) `'E'`: eigenvalues only. `'S'`: T too.
 * @param compz - (in) `'N'`: no Schur vectors. `'I'`: `z` takes Z. `'V'`: it holds Q, as from {@link dorghr}, and takes
 *   Q·Z.
 * @param n - (in) The order of H; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link dgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ n, or if n = 0, ilo = 1 and ihi = 0.
 * @param h - (in, out) Extent `ldh × n`. On entry, H; what lies below the subdiagonal is not read. On exit, T if `job`
 *   is `'S'`.
 * @param ldh - (in) The leading dimension of `h`; ldh ≥ max(1, n).
 * @param wr - (out) Extent `n`. The real parts of the eigenvalues, in the order of the diagonal of the Schur form.
 * @param wi - (out) Extent `n`. Their imaginary parts. Of a conjugate pair, the one with the positive part comes first.
 * @param z - (in, out) Extent `ldz × n`. As `compz` says.
 * @param ldz - (in) The leading dimension of `z`; at least 1, and at least n if there are vectors.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `compz` (2), `n` (3), `ilo` (4), `ihi` (5), `ldh` (7), `ldz` (11) or
 *   `lwork` (13).
 * - `i` in 1…n: the iteration failed, and only the eigenvalues before ilo and from i + 1 on were found; the others are
 *   NaN. An entry that is not finite does that at once. With `job` = `'S'`, `h` and `z` hold the problem as far as it
 *   got.
 * @category Hessenberg
 */
export function dhseqr(
  job: Flag<'E' | 'S'>, compz: Flag<'N' | 'I' | 'V'>, n: number, ilo: number, ihi: number, h: Float64Array, ldh: number,
  wr: Float64Array, wi: Float64Array, z: Float64Array, ldz: number, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const least = Math.max(1, n);
  const illegal = check('dhseqr').query(lwork === -1).flag('job', job, 'ES').flag('compz', compz, 'NIV').size('n', n)
    .size('ilo', ilo, 1).legalIf(!(ilo > Math.max(1, n))).size('ihi', ihi, Math.min(ilo, n)).legalIf(!(ihi > n))
    .matrix('h', h, n, n, ldh, 'out').vector('wr', wr, n, 'out').vector('wi', wi, n, 'out')
    .matrix('z', z, orderIf(compz, n), n, ldz, 'out').work(work, lwork, least).info(info);
  if (illegal) return illegal;

  const failed = lwork === -1 ? 0 : solveHessenberg(job, compz, n, ilo, ihi, h, ldh, { wr, wi }, z, ldz);
  reportWorkSize(work, least);
  return report(info, failed);
}
