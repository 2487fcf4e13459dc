// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import type { ConditionNorm, Diag, Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { triangleCondition } from '../triangular/d-triangle-condition.js';

/**
 * Estimates the reciprocal condition number of a triangular matrix in packed storage.
 *
 * @param norm - (in) `'1'` or `'O'`: in the 1-norm. `'I'`: in the ∞-norm.
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param rcond - (out) An estimate of 1 / (‖A‖·‖A⁻¹‖); 0 if A is singular, and 1 if n = 0.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `norm` (1), `uplo` (2), `diag` (3) or `n` (4).
 * @category Triangular packed
 */
export function dtpcon(
  norm: ConditionNorm, uplo: Uplo, diag: Diag, n: number, ap: Float64Array, rcond: Ref<number>, work: Float64Array,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const illegal = check('dtpcon').flag('norm', norm, '1OI').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').size('n', n)
    .packed('ap', ap, n).ref('rcond', rcond).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  rcond.value = n === 0 ? 1 : triangleCondition(norm, packedTriangle(uplo, diag, n, ap), splitWorkspace(n, work, iwork));
  return 0;
}
