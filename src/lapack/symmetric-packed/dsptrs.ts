// @hermitian
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { packed } from '../symmetric/d-lower-form.js';
import { solveIndefinite } from '../symmetric/d-solve.js';
import { pivotFault } from '../symmetric/pivots.js';

/**
 * Solves A·X = B for a symmetric A in packed storage, from the factors of {@link dsptrf}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The factors, from {@link dsptrf}.
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsptrf}.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3) or `ldb` (7).
 * @category Symmetric packed
 */
export function dsptrs(
  uplo: Uplo, n: number, nrhs: number, ap: Float64Array, ipiv: Int32Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const factors = usedIf(nrhs > 0);
  const illegal = check('dsptrs').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n, factors)
    .integers('ipiv', ipiv, n, factors).withoutFault(pivotFault(uplo, n, ipiv, factors))
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (!illegal) solveIndefinite(packed(SYMMETRIC, uplo, n, ap), ipiv, nrhs, b, ldb);
  return illegal;
}
