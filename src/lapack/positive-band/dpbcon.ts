// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { definiteCondition } from '../positive-definite/d-definite.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';

/**
 * Estimates the reciprocal condition number of a positive definite band matrix in the 1-norm, from the factor of
 * {@link dpbtrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The factor, in band storage.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param anorm - (in) The 1-norm of the original A; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3), `ldab` (5) or `anorm` (6).
 * @category Positive definite band
 */
export function dpbcon(
  uplo: Uplo, n: number, kd: number, ab: Float64Array, ldab: number, anorm: number, rcond: Ref<number>,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dpbcon').flag('uplo', uplo, 'UL').size('n', n).size('kd', kd)
    .matrix('ab', ab, kd + 1, n, ldab, 'in', inHalfBand(uplo, n, kd)).real('anorm', anorm).legalIf(!(anorm < 0))
    .ref('rcond', rcond).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  rcond.value = n === 0 ? 1 : definiteCondition(bandTriangle(uplo, 'N', n, kd, ab, ldab), anorm, splitWorkspace(n, work, iwork));
  return 0;
}
