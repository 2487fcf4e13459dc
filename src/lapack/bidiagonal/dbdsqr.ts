// @complex work as rwork: (workspace) Extent `4n - 4`, real.
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { fromDiagonals, storeSingularValues } from '../shared/spectral/d-condensed.js';
import { intoColumns, withRotations } from '../shared/spectral/d-destination.js';
import { explicit } from '../shared/spectral/d-factor.js';
import { singularValuesByQr } from '../spectrum/bidiagonal-qr.js';
import { singularValuesAlone } from '../spectrum/dqds.js';
import { bothReaders, type LogReader } from '../spectrum/rotation-log.js';
import { rowsInPlace, takingSigns } from './d-triplets.js';

/**
 * Finds the SVD of a real bidiagonal matrix, B = Q·Σ·Pᵀ, and applies Q and P to other matrices. Every singular value
 * has high relative accuracy.
 *
 * It takes the QR iteration of Demmel and Kahan, or without vectors, dqds.
 *
 * @param uplo - (in) `'U'`: B is upper bidiagonal. `'L'`: it is lower.
 * @param n - (in) The order of B; n ≥ 0.
 * @param ncvt - (in) The columns of VT; ncvt ≥ 0.
 * @param nru - (in) The rows of U; nru ≥ 0.
 * @param ncc - (in) The columns of C; ncc ≥ 0.
 * @param d - (in, out) Extent `n`, real. On entry, the diagonal of B; on exit, the singular values, in descending
 *   order.
 * @param e - (in, out) Extent `n - 1`, real. The entries beside the diagonal. They may be overwritten.
 * @param vt - (in, out) Extent `ldvt × ncvt`. On entry, VT; on exit, Pᵀ·VT.
 * @param ldvt - (in) The leading dimension of `vt`; at least 1, and at least n if ncvt > 0.
 * @param u - (in, out) Extent `ldu × n`. On entry, U; on exit, U·Q.
 * @param ldu - (in) The leading dimension of `u`; ldu ≥ max(1, nru).
 * @param c - (in, out) Extent `ldc × ncc`. On entry, C; on exit, Qᵀ·C.
 * @param ldc - (in) The leading dimension of `c`; at least 1, and at least n if ncc > 0.
 * @param work - (workspace) Extent `4n - 4`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `ncvt` (3), `nru` (4), `ncc` (5), `ldvt` (9), `ldu` (11) or
 *   `ldc` (13).
 * - `i` > 0: the iteration failed, and left i off-diagonal entries in `e`. An entry that is not finite does that, and
 *   makes every value NaN.
 * @category Bidiagonal
 */
export function dbdsqr(
  uplo: Uplo, n: number, ncvt: number, nru: number, ncc: number, d: Float64Array, e: Float64Array, vt: Float64Array,
  ldvt: number, u: Float64Array, ldu: number, c: Float64Array, ldc: number, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dbdsqr').flag('uplo', uplo, 'UL').size('n', n).size('ncvt', ncvt).size('nru', nru)
    .size('ncc', ncc).reals('d', d, n, 'out').reals('e', e, n - 1, 'out')
    .matrix('vt', vt, ncvt > 0 ? n : 0, ncvt, ldvt, 'out').matrix('u', u, nru, n, ldu, 'out')
    .matrix('c', c, ncc > 0 ? n : 0, ncc, ldc, 'out').reals('work', work, 4 * n - 4, 'out').info(info);
  if (illegal) return illegal;

  const B = fromDiagonals(n, d, e), V = rowsInPlace(n, ncvt, vt, ldvt), C = rowsInPlace(n, ncc, c, ldc);
  const iterate = (left?: LogReader, right?: LogReader): number => (!left && !right ? singularValuesAlone(B)
    : letter(uplo) === 'U' ? singularValuesByQr(B, left, right) : singularValuesByQr(B, right, left));
  const failed = withRotations(B, explicit(nru, u, ldu), nru > 0 ? intoColumns(nru, u, ldu) : undefined,
    (ofU) => withRotations(B, C.factor, C.to,
      (ofC) => withRotations(B, V.factor, takingSigns(B, V), (ofV) => iterate(bothReaders(ofU, ofC), ofV))));
  storeSingularValues(B, d);
  if (!failed) B.e.fill(0, 0, n);
  for (let i = 0; i < n - 1; i++) e[i] = B.e[i];
  return report(info, failed);
}
