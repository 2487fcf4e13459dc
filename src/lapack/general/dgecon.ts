// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `2n`, real.
import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { onResidentCopy } from '../../blas/wasm/d-resident-copies.js';
import { check } from '../../core/d-precision.js';
import { type ConditionNorm, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { solvesPayOnSimd } from '../shared/blocking/tuning.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import { besideFactors } from '../shared/estimates/d-resident-space.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { solveTwiceScaled } from '../triangular/d-scaled-solve.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';

/**
 * Estimates the reciprocal condition number of a general matrix, from the factors of {@link dgetrf}.
 *
 * @param norm - (in) `'1'` or `'O'`: in the 1-norm. `'I'`: in the ∞-norm.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`. The factors L and U.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param anorm - (in) That norm of the original A, as {@link dlange} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `4n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `norm` (1), `n` (2), `lda` (4) or `anorm` (5). An `anorm` that is NaN or infinite
 *   also gives -5, without a call of the xerbla handler; `rcond` is then NaN or 0.
 * - `1`: `rcond` is NaN or infinite, because the factors hold such a value.
 * @category General
 */
export function dgecon(
  norm: ConditionNorm, n: number, a: Float64Array, lda: number, anorm: number, rcond: Ref<number>,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dgecon').flag('norm', norm, '1OI').size('n', n).matrix('a', a, n, n, lda)
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).estimatorWork(n, 2 * n, work, iwork).info(info);
  if (illegal) return illegal;

  rcond.value = generalCondition(letter(norm) !== 'I', n, a, lda, anorm, work, iwork);
  return report(info, n > 0 && !Number.isFinite(anorm) ? -5 : Number.isFinite(rcond.value) ? 0 : 1);
}

/** The estimate itself. The row exchanges change neither norm of the inverse, so they are left out. */
export function generalCondition(
  oneNorm: boolean, n: number, a: Float64Array, lda: number, anorm: number, work: Float64Array, iwork: Int32Array,
): number {
  if (n === 0 || !Number.isFinite(anorm)) return n === 0 ? 1 : 1 / anorm;
  return onResidentCopy(solvesPayOnSimd(n), 'in', n, n, a, lda, (factors, ld) => {
    const L = fullTriangle('L', 'U', n, factors, ld), U = fullTriangle('U', 'N', n, factors, ld);
    const isSingular = firstZeroPivot(U) > 0;
    return besideFactors(factors, n, splitWorkspace(n, work, iwork), (space) => reciprocalCondition(oneNorm, n, anorm, space,
      (x, adjoint) => (adjoint ? solveTwiceScaled(U, 'C', L, 'C', isSingular, x, space)
        : solveTwiceScaled(L, 'N', U, 'N', isSingular, x, space))));
  });
}
