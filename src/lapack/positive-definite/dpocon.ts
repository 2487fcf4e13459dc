// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { solvesPayOnSimd } from '../shared/blocking/tuning.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { definiteCondition } from './d-definite.js';

/**
 * Estimates the reciprocal condition number of a positive definite matrix in the 1-norm, from the factor of {@link dpotrf}.
 *
 * @param uplo - (in) `'U'`: the factor is U, with A = Uᵀ·U. `'L'`: it is L, with A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`. The factor; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param anorm - (in) The 1-norm of the original A; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `anorm` (5).
 * @category Positive definite
 */
export function dpocon(
  uplo: Uplo, n: number, a: Float64Array, lda: number, anorm: number, rcond: Ref<number>, work: Float64Array,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dpocon').flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'in', inTriangle(uplo))
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  rcond.value = n === 0 ? 1 : onResidentTriangle(solvesPayOnSimd(n), 'in', letter(uplo) === 'U', n, a, lda,
    (factor, ld) => definiteCondition(fullTriangle(uplo, 'N', n, factor, ld), anorm, splitWorkspace(n, work, iwork)));
  return 0;
}
