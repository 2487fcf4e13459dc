import { usedIf } from '../../core/check/argument-check.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { indefiniteCondition } from '../symmetric/derived/z-estimates.js';
import { packed } from '../symmetric/derived/z-lower-form.js';
import { pivotFault } from '../symmetric/pivots.js';

/**
 * Estimates the reciprocal condition number of a symmetric matrix in packed storage, in the 1-norm, from the factors of
 * {@link zsptrf}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`, complex, interleaved. The factors, from {@link zsptrf}.
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link zsptrf}.
 * @param anorm - (in) The 1-norm of the original A, as {@link zlansp} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `2n`, complex, interleaved.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `anorm` (5).
 * @category Symmetric packed
 */
export function zspcon(
  uplo: Uplo, n: number, ap: Float64Array, ipiv: Int32Array, anorm: number, rcond: Ref<number>, work: Float64Array,
  info?: Ref<number>,
): number {
  const factors = usedIf(anorm !== 0);
  const illegal = check('zspcon').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, factors)
    .integers('ipiv', ipiv, n, factors).withoutFault(pivotFault(uplo, n, ipiv, factors))
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond)
    .estimatorWork(n, 0, work).info(info);
  if (illegal) return illegal;

  rcond.value = indefiniteCondition(packed(SYMMETRIC, uplo, n, ap), ipiv, anorm, work);
  return 0;
}
