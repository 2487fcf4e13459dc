import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { clearBelowSubdiagonal } from '../hessenberg/d-reduction.js';
import { findSchurForm } from './d-hessenberg-schur.js';

/**
 * Finds the eigenvalues of the rows ilo to ihi of an upper Hessenberg matrix, and their Schur form, by the QR iteration
 * with one pair of shifts at a time. T is upper triangular, but for a 2×2 block for each conjugate pair. Such a block
 * has equal diagonal entries, and the others of opposite signs.
 *
 * @param wantt - (in) Whether T is wanted, or only the eigenvalues.
 * @param wantz - (in) Whether `z` takes the transformations.
 * @param n - (in) The order of H.
 * @param ilo - (in) The first row and column to work on, counted from 1. The subdiagonal entry before it is taken as
 *   zero.
 * @param ihi - (in) The last; ihi ≤ n.
 * @param h - (in, out) Extent `ldh × n`. On entry, H; on exit, T if it is wanted. Of what lies below the subdiagonal,
 *   the next two diagonals become zero.
 * @param ldh - (in) The leading dimension of `h`; ldh ≥ n.
 * @param wr - (out) Extent `n`. The real parts of the eigenvalues, from ilo to ihi.
 * @param wi - (out) Extent `n`. Their imaginary parts. Of a conjugate pair, the one with the positive part comes first.
 * @param iloz - (in) The first row of `z` to update.
 * @param ihiz - (in) The last.
 * @param z - (in, out) Extent `ldz × n`. If `wantz`, those rows are multiplied by the Schur vectors.
 * @param ldz - (in) The leading dimension of `z`; ldz ≥ ihiz.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `i` in 1…n: the iteration failed, and only the eigenvalues from i + 1 on were found; the others are NaN. An entry
 *   that is not finite does that at once.
 * @category Hessenberg
 */
export function dlahqr(
  wantt: boolean, wantz: boolean, n: number, ilo: number, ihi: number, h: Float64Array, ldh: number, wr: Float64Array,
  wi: Float64Array, iloz: number, ihiz: number, z: Float64Array, ldz: number, info?: Ref<number>,
): number {
  const idle = n <= 0 || ihi < ilo, count = wantz && !idle ? Math.max(0, ihiz - iloz + 1) : 0;
  const illegal = check('dlahqr').logical('wantt', wantt).logical('wantz', wantz).integer('n', n).integer('ilo', ilo)
    .validIf(idle || ilo >= 1, 'must be at least 1').integer('ihi', ihi).validIf(idle || ihi <= n, 'must be at most n')
    .block('h', h, idle ? 0 : n, n, ldh, 'out').vector('wr', wr, idle ? 0 : ihi, 'out')
    .vector('wi', wi, idle ? 0 : ihi, 'out').integer('iloz', iloz)
    .validIf(count === 0 || iloz >= 1, 'must be at least 1').integer('ihiz', ihiz)
    .block('z', z, count > 0 ? ihiz : 0, ihi, ldz, 'out').info(info);
  if (illegal) return illegal;

  if (idle) return 0;
  clearBelowSubdiagonal(ihi - ilo + 1, h, (ilo - 1) * (ldh + 1), ldh, 2);
  const Z = { z, ldz, first: iloz - 1, count };
  return report(info, findSchurForm(wantt, n, { first: ilo - 1, end: ihi }, h, ldh, { wr, wi }, Z, 0));
}
