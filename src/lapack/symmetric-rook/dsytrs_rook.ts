// @hermitian
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { stored } from '../symmetric/d-lower-form.js';
import { solveIndefinite } from '../symmetric/d-solve.js';
import { pivotFault, ROOK } from '../symmetric/pivots.js';

/**
 * Solves A·X = B for a symmetric A, from the factors of {@link dsytrf_rook}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The factors, from {@link dsytrf_rook}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsytrf_rook}.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5) or `ldb` (8).
 * @category Symmetric rook
 */
export function dsytrs_rook(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const factors = usedIf(nrhs > 0);
  const illegal = check('dsytrs_rook').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, factors, inTriangle(uplo))
    .integers('ipiv', ipiv, n, factors).withoutFault(pivotFault(uplo, n, ipiv, factors, ROOK))
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (!illegal) solveIndefinite(stored(SYMMETRIC, uplo, n, a, lda, ROOK), ipiv, nrhs, b, ldb);
  return illegal;
}
