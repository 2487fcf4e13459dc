// @hermitian
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { factorIndefinite } from '../symmetric/d-bunch-kaufman.js';
import { stored } from '../symmetric/d-lower-form.js';
import { ROOK } from '../symmetric/pivots.js';

/**
 * Factors a symmetric matrix as {@link dsytrf} does, but with rook pivoting: it searches along rows and columns for an
 * entry that is largest in both. That bounds the multipliers, and D is then as well conditioned as A.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, D and the multipliers of U or L. The
 *   other triangle is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (out) Extent `n`; all count from 1. If ipiv(k) = p > 0, D(k,k) is a block of order 1, and row and
 *   column k were exchanged with p. If ipiv(k) and ipiv(k+1) are negative, a block of order 2 starts at k, and each of
 *   its rows and columns i was exchanged with −ipiv(i): k first for `'L'`, and k + 1 first for `'U'`.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `lwork` (7).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but a solve with it would divide by that
 *   entry.
 * @category Symmetric rook
 */
export function dsytrf_rook(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const illegal = check('dsytrf_rook').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .integers('ipiv', ipiv, n, 'out').work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, 1);
  return lwork === -1 ? 0 : report(info, factorIndefinite(stored(SYMMETRIC, uplo, n, a, lda, ROOK), ipiv, blockSize('SYTRF')));
}
