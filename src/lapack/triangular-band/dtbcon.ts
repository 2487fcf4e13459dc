// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { ConditionNorm, Diag, Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { triangleCondition } from '../triangular/d-triangle-condition.js';

/**
 * Estimates the reciprocal condition number of a triangular band matrix.
 *
 * @param norm - (in) `'1'` or `'O'`: in the 1-norm. `'I'`: in the ∞-norm.
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row kd + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `norm` (1), `uplo` (2), `diag` (3), `n` (4), `kd` (5) or `ldab` (7).
 * @category Triangular band
 */
export function dtbcon(
  norm: ConditionNorm, uplo: Uplo, diag: Diag, n: number, kd: number, ab: Float64Array, ldab: number, rcond: Ref<number>,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dtbcon').flag('norm', norm, '1OI').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU')
    .size('n', n).size('kd', kd).matrix('ab', ab, kd + 1, n, ldab, 'in', inHalfBand(uplo, n, kd, diag))
    .ref('rcond', rcond).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  rcond.value = n === 0 ? 1 : triangleCondition(norm, bandTriangle(uplo, diag, n, kd, ab, ldab), splitWorkspace(n, work, iwork));
  return 0;
}
