import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { factor } from './dgbtrf.js';
import { substitute } from './dgbtrs.js';

/**
 * Solves A·X = B for a band matrix A, by LU factorization with partial pivoting. {@link dgbsvx} also says how far to
 * trust X.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in row kl + ku + 1 + i − j
 *   of column j; the first kl rows need not be set. On exit, U, which has kl + ku superdiagonals, in the same places,
 *   and below it the multipliers that define L.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ 2·kl + ku + 1.
 * @param ipiv - (out) Extent `n`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `kl` (2), `ku` (3), `nrhs` (4), `ldab` (6) or `ldb` (9).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but there is no solution.
 * @category General band
 */
export function dgbsv(
  n: number, kl: number, ku: number, nrhs: number, ab: Float64Array, ldab: number, ipiv: Int32Array,
  b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dgbsv').size('n', n).size('kl', kl).size('ku', ku).size('nrhs', nrhs)
    .matrix('ab', ab, 2 * kl + ku + 1, n, ldab, 'out', inBand(n, kl, kl + ku)).integers('ipiv', ipiv, n, 'out')
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  const zeroPivot = factor(n, n, kl, ku, ab, ldab, ipiv);
  for (let j = 0; j < nrhs && zeroPivot === 0; j++) substitute('N', n, kl, ku, ab, ldab, ipiv, b, j * ldb);
  return report(info, zeroPivot);
}
