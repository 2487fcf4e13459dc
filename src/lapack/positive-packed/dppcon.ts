// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { definiteCondition } from '../positive-definite/d-definite.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';

/**
 * Estimates the reciprocal condition number in the 1-norm of a positive definite matrix in packed storage, from the
 * factor of {@link dpptrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The factor.
 * @param anorm - (in) The 1-norm of the original A; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `anorm` (4).
 * @category Positive definite packed
 */
export function dppcon(
  uplo: Uplo, n: number, ap: Float64Array, anorm: number, rcond: Ref<number>, work: Float64Array, iwork: Int32Array,
  info?: Ref<number>,
): number {
  const illegal = check('dppcon').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n)
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  rcond.value = n === 0 ? 1 : definiteCondition(packedTriangle(uplo, 'N', n, ap), anorm, splitWorkspace(n, work, iwork));
  return 0;
}
