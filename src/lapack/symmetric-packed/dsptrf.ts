// @hermitian
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { factorIndefinite } from '../symmetric/d-bunch-kaufman.js';
import { packed } from '../symmetric/d-lower-form.js';

/**
 * Factors a symmetric matrix in packed storage, which may be indefinite, as A = U·D·Uᵀ or A = L·D·Lᵀ, with the pivoting
 * of Bunch and Kaufman. D is block diagonal, with blocks of order 1 and 2.
 *
 * U is a product P(n)·U(n)···P(k)·U(k)··· and L a product P(1)·L(1)···P(k)·L(k)···, with two factors for each block of
 * D: an exchange, and a unit triangular matrix whose multipliers lie in the columns of that block.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another; on exit, D
 *   and the multipliers of U or L.
 * @param ipiv - (out) Extent `n`; all count from 1. If ipiv(k) = p > 0, D(k,k) is a block of order 1, and row and
 *   column k were exchanged with p. If ipiv(k) = ipiv(k+1) = −p, a block of order 2 starts at k, and row and column k
 *   (for `'U'`) or k + 1 (for `'L'`) were exchanged with p.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1) or `n` (2).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but a solve with it would divide by that
 *   entry.
 * @category Symmetric packed
 */
export function dsptrf(uplo: Uplo, n: number, ap: Float64Array, ipiv: Int32Array, info?: Ref<number>): number {
  const illegal = check('dsptrf').flag('uplo', uplo, 'UL').size('n', n)
    .packed('ap', ap, n, 'out')
    .integers('ipiv', ipiv, n, 'out').info(info);
  if (illegal) return illegal;

  return report(info, factorIndefinite(packed(SYMMETRIC, uplo, n, ap), ipiv, blockSize('SYTRF')));
}
