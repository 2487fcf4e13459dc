// @twins s
import { check } from '../../core/d-precision.js';
import { type Flag, letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { fromDiagonals } from '../shared/spectral/d-condensed.js';
import { columnsIf, intoRows } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import { findTriplets, tripletSolver } from './d-triplets.js';

/**
 * Finds the SVD of a bidiagonal matrix, B = U·Σ·Vᵀ, by divide and conquer. Small matrices take the QR iteration, and
 * singular values alone take dqds.
 *
 * @param uplo - (in) `'U'`: B is upper bidiagonal. `'L'`: it is lower.
 * @param compq - (in) `'N'`: singular values only. `'I'`: singular vectors too. LAPACK's `'P'`, a compact form that
 *   only its own inner routines read, throws a `RangeError`.
 * @param n - (in) The order of B; n ≥ 0.
 * @param d - (in, out) Extent `n`. On entry, the diagonal of B; on exit, the singular values, in descending order.
 * @param e - (in, out) Extent `n - 1`. The entries beside the diagonal. They may be overwritten.
 * @param u - (out) Extent `ldu × n`. If `compq` is `'I'`, U.
 * @param ldu - (in) The leading dimension of `u`; at least 1, and at least n if there are vectors.
 * @param vt - (out) Extent `ldvt × n`. If `compq` is `'I'`, Vᵀ.
 * @param ldvt - (in) The leading dimension of `vt`; at least 1, and at least n if there are vectors.
 * @param q - (out) Not referenced.
 * @param iq - (out) Not referenced.
 * @param work - (workspace) Extent `4n`. LAPACK needs 3n² more for vectors.
 * @param iwork - (workspace) Extent `8n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `compq` (2), `n` (3), `ldu` (7) or `ldvt` (9).
 * - `i` > 0: the iteration failed. An entry that is not finite does that, and makes every value NaN.
 * @category Bidiagonal
 */
export function dbdsdc(
  uplo: Uplo, compq: Flag<'N' | 'I'>, n: number, d: Float64Array, e: Float64Array, u: Float64Array, ldu: number,
  vt: Float64Array, ldvt: number, q: Float64Array, iq: Int32Array, work: Float64Array, iwork: Int32Array,
  info?: Ref<number>,
): number {
  const order = letter(compq) === 'I' ? n : 0;
  const illegal = check('dbdsdc').flag('uplo', uplo, 'UL').flag('compq', compq, 'NIP')
    .validIf(letter<string>(compq) !== 'P', "must be 'N' or 'I': the compact form is not offered").size('n', n)
    .reals('d', d, n, 'out').reals('e', e, n - 1, 'out').matrix('u', u, order, n, ldu, 'out')
    .matrix('vt', vt, order, n, ldvt, 'out').reals('q', q, 0).integers('iq', iq, 0).reals('work', work, 4 * n, 'out')
    .integers('iwork', iwork, 8 * n, 'out').info(info);
  if (illegal) return illegal;

  const U = { factor: identity(n), to: columnsIf(compq, n, u, ldu) }, V = { ...U, to: U.to && intoRows(n, vt, ldvt) };
  const [left, right] = letter(uplo) === 'U' ? [U, V] : [V, U];
  return report(info, findTriplets(fromDiagonals(n, d, e), tripletSolver(n), d, left, right));
}
