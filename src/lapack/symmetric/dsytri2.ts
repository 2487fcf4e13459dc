// @hermitian
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { blockSize } from '../shared/blocking/tuning.js';
import { invertIndefinite } from './d-factors.js';
import { stored } from './d-lower-form.js';
import { pivotFault } from './pivots.js';

/**
 * Inverts a symmetric matrix, from the factors of {@link dsytrf}. It gives the same results as {@link dsytri}, as fast.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the factors; on exit, the same triangle of A⁻¹, if INFO = 0.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsytrf}.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n). More is no faster. With -1, the call only puts the best
 *   value in `work`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `lwork` (7).
 * - `i` in 1…n: D(i,i) is exactly zero, so A has no inverse; `a` is unchanged.
 * @category Symmetric
 */
export function dsytri2(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, work: Float64Array, lwork: number,
  info?: Ref<number>,
): number {
  const illegal = check('dsytri2').query(lwork === -1).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).integers('ipiv', ipiv, n, usedIf(lwork !== -1))
    .withoutFault(pivotFault(uplo, n, ipiv, usedIf(lwork !== -1))).work(work, lwork, Math.max(1, n)).info(info);
  if (illegal) return illegal;

  reportWorkSize(work, n);
  return lwork === -1 ? 0 : report(info, invertIndefinite(stored(SYMMETRIC, uplo, n, a, lda), ipiv, blockSize('SYTRF')));
}
