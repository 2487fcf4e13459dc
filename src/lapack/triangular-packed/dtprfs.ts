// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Trans, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { clearBounds, refine } from '../shared/estimates/d-refine.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { triangularSystem } from '../triangular/d-triangle.js';

/**
 * Bounds the errors of a solution of the triangular system op(A)·X = B in packed storage.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in) Extent `ldx × nrhs`. The solution, as from {@link dtptrs}.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `n` (4), `nrhs` (5), `ldb` (8) or `ldx` (10).
 * @category Triangular packed
 */
export function dtprfs(
  uplo: Uplo, trans: Trans, diag: Diag, n: number, nrhs: number, ap: Float64Array, b: Float64Array, ldb: number,
  x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array, work: Float64Array, iwork: Int32Array,
  info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('dtprfs').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU')
    .size('n', n).size('nrhs', nrhs).packed('ap', ap, n, usedIf(order > 0))
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx).errorBounds(nrhs, ferr, berr)
    .estimatorWork(order, order, work, iwork).info(info);
  if (illegal) return illegal;

  const system = triangularSystem(packedTriangle(uplo, diag, n, ap), letter(trans), n + 1);
  if (order === 0) clearBounds(nrhs, ferr, berr);
  else refine(system, nrhs, b, ldb, x, ldx, ferr, berr, splitWorkspace(n, work, iwork));
  return 0;
}
