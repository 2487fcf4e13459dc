// @hermitian
// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { packedSymmetric } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { SYMMETRIC, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { clearBounds } from '../shared/estimates/d-refine.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { refineIndefinite } from '../symmetric/d-estimates.js';
import { packed } from '../symmetric/d-lower-form.js';
import { pivotFault } from '../symmetric/pivots.js';

/**
 * Improves a solution of the symmetric system A·X = B in packed storage by iterative refinement, and bounds its errors.
 *
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param afp - (in) Extent `n·(n+1)/2`. The factors, from {@link dsptrf}.
 * @param ipiv - (in) Extent `n`. The exchanges and the blocks of D, from {@link dsptrf}.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, the solution from {@link dsptrs}; on exit, the improved one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `ldb` (8) or `ldx` (10).
 * @category Symmetric packed
 */
export function dsprfs(
  uplo: Uplo, n: number, nrhs: number, ap: Float64Array, afp: Float64Array, ipiv: Int32Array, b: Float64Array,
  ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array, work: Float64Array,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0, input = usedIf(order > 0);
  const illegal = check('dsprfs').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n, input).packed('afp', afp, n, input)
    .integers('ipiv', ipiv, n, input).withoutFault(pivotFault(uplo, n, ipiv, input))
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .errorBounds(nrhs, ferr, berr).estimatorWork(order, order, work, iwork).info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, SYMMETRIC, n, ap), F = packed(SYMMETRIC, uplo, n, afp);
  if (order === 0) clearBounds(nrhs, ferr, berr);
  else refineIndefinite(A, F, ipiv, nrhs, b, ldb, x, ldx, ferr, berr, splitWorkspace(n, work, iwork));
  return 0;
}
