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
 * Factors a symmetric matrix, which may be indefinite, as A = U·D·Uᵀ or A = L·D·Lᵀ, with the pivoting of Bunch and
 * Kaufman. D is block diagonal, with blocks of order 1 and 2.
 *
 * U is a product P(n)·U(n)···P(k)·U(k)··· and L a product P(1)·L(1)···P(k)·L(k)···, with two factors for each block of
 * D: an exchange, and a unit triangular matrix whose multipliers lie in the columns of that block.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, D and the multipliers of U or L. The
 *   other triangle is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (out) Extent `n`; all count from 1. If ipiv(k) = p > 0, D(k,k) is a block of order 1, and row and
 *   column k were exchanged with p. If ipiv(k) = ipiv(k+1) = −p, a block of order 2 starts at k, and row and column k
 *   (for `'U'`) or k + 1 (for `'L'`) were exchanged with p.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1. More is no faster. With -1, the call only puts the best value
 *   in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `lwork` (7).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but a solve with it would divide by that
 *   entry.
 * @category Symmetric
 */
export function dsytrf(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const illegal = check('dsytrf').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .integers('ipiv', ipiv, n, 'out').work(work, lwork, 1).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, 1);
  return lwork === -1 ? 0 : report(info, factorIndefinite(stored(SYMMETRIC, uplo, n, a, lda), ipiv, blockSize('SYTRF')));
}
