import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { indefiniteCondition } from '../symmetric/derived/z-estimates.js';
import { stored } from '../symmetric/derived/z-lower-form.js';
import { pivotFault, ROOK } from '../symmetric/pivots.js';

/**
 * Estimates the reciprocal condition number of a Hermitian matrix in the 1-norm, from the factors of
 * {@link zhetrf_rook}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᴴ. `'L'`: the lower, and A = L·D·Lᴴ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`, complex, interleaved. The factors, from {@link zhetrf_rook}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link zhetrf_rook}.
 * @param anorm - (in) The 1-norm of the original A, as {@link zlanhe} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `2n`, complex, interleaved.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `anorm` (6).
 * @category Symmetric rook
 */
export function zhecon_rook(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, anorm: number, rcond: Ref<number>,
  work: Float64Array, info?: Ref<number>,
): number {
  const factors = usedIf(anorm !== 0);
  const illegal = check('zhecon_rook').flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, factors, inTriangle(uplo)).integers('ipiv', ipiv, n, factors)
    .withoutFault(pivotFault(uplo, n, ipiv, factors, ROOK)).real('anorm', anorm).legalIf(!(anorm < 0))
    .ref('rcond', rcond).estimatorWork(n, 0, work).info(info);
  if (illegal) return illegal;

  rcond.value = indefiniteCondition(stored(HERMITIAN, uplo, n, a, lda, ROOK), ipiv, anorm, work);
  return 0;
}
