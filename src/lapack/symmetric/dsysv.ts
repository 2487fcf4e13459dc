// @hermitian
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { factorIndefinite } from './d-bunch-kaufman.js';
import { stored } from './d-lower-form.js';

/**
 * Solves A·X = B for a symmetric A, which may be indefinite, by the factorization of {@link dsytrf}. {@link dsysvx}
 * also says how far to trust X.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, D and the multipliers of U or L. The
 *   other triangle is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (out) Extent `n`. The exchanges and the blocks of D, as from {@link dsytrf}.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5), `ldb` (8) or `lwork` (10).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but there is no solution.
 * @category Symmetric
 */
export function dsysv(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
  work: Float64Array, lwork: number, info?: Ref<number>,
): number {
  const illegal = check('dsysv').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).integers('ipiv', ipiv, n, 'out')
    .matrix('b', b, n, nrhs, ldb, 'out').work(work, lwork, 1).info(info);
  if (illegal) return illegal;
  reportWorkSize(work, 1);
  if (lwork === -1) return 0;

  const A = stored(SYMMETRIC, uplo, n, a, lda);
  return report(info, factorIndefinite(A, ipiv, blockSize('SYTRF'), nrhs, b, ldb));
}
