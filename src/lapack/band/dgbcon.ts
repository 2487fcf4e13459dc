// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type ConditionNorm, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { findColumnNorms, solveScaled } from '../triangular/d-scaled-solve.js';
import { solveLower } from './dgbtrs.js';

/**
 * Estimates the reciprocal condition number of a band matrix, from the factors of {@link dgbtrf}.
 *
 * @param norm - (in) `'1'` or `'O'`: in the 1-norm. `'I'`: in the ∞-norm.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The factors L and U.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ 2·kl + ku + 1.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param anorm - (in) That norm of the original A, as {@link dlangb} gives it; anorm ≥ 0.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `norm` (1), `n` (2), `kl` (3), `ku` (4), `ldab` (6) or `anorm` (8).
 * @category General band
 */
export function dgbcon(
  norm: ConditionNorm, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array,
  anorm: number, rcond: Ref<number>, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dgbcon').flag('norm', norm, '1OI').size('n', n).size('kl', kl).size('ku', ku)
    .matrix('ab', ab, 2 * kl + ku + 1, n, ldab, 'in', inBand(n, kl, kl + ku)).pivots('ipiv', ipiv, kl > 0 ? n : 0)
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;
  if (n === 0) {
    rcond.value = 1;
    return 0;
  }

  const U = bandTriangle('U', 'N', n, kl + ku, ab, ldab), space = splitWorkspace(n, work, iwork);
  findColumnNorms(U, space.reals);
  rcond.value = reciprocalCondition(letter(norm) !== 'I', n, anorm, space, (x, adjoint) => {
    if (!adjoint) solveLower('N', n, kl, ku, ab, ldab, ipiv, x);
    const scale = solveScaled(U, adjoint ? 'C' : 'N', x, space.reals, space.spare);
    if (adjoint) solveLower('C', n, kl, ku, ab, ldab, ipiv, x);
    return scale;
  });
  return 0;
}
