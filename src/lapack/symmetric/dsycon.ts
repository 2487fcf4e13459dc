// @hermitian
// @complex without iwork
import { usedIf } from '../../core/argument-check.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reciprocalCondition } from '../shared/d-condition.js';
import { splitWorkspace } from '../shared/d-workspace.js';
import { checkPivots } from './d-arguments.js';
import { firstZeroOfD } from './d-factors.js';
import { stored } from './d-lower-form.js';
import { withSolver } from './d-solve.js';
import { SYMMETRIC } from './symmetry.js';

/**
 * Estimates the reciprocal condition number of a symmetric matrix in the 1-norm, from the factors of {@link dsytrf}.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`. The factors, from {@link dsytrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsytrf}.
 * @param anorm - (in) The 1-norm of the original A, as {@link dlansy} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `2n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `lda` (4) or `anorm` (6).
 * @category Symmetric
 */
export function dsycon(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, anorm: number, rcond: Ref<number>, work: Float64Array,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const factors = usedIf(anorm !== 0), checked = check('dsycon').flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, factors);
  const illegal = checkPivots(checked, uplo, n, ipiv, factors).real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond)
    .estimatorWork(n, 0, work, iwork).info(info);
  if (illegal) return illegal;

  const F = stored(SYMMETRIC, uplo, n, a, lda);
  if (n === 0) rcond.value = 1;
  else if (anorm === 0 || firstZeroOfD(F, ipiv) > 0) rcond.value = 0;
  else rcond.value = withSolver(F, ipiv, (solve) => reciprocalCondition(true, n, anorm, splitWorkspace(n, work, iwork), (x, adjoint) => {
    solve(adjoint, x);
    return 1;
  }));
  return 0;
}
