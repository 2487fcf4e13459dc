// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { bandSymmetric, bandTriangle } from '../../blas/kernels/d-storage.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { refineWithFactor } from '../positive-definite/d-definite.js';
import { clearBounds } from '../shared/estimates/d-refine.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';

/**
 * Improves a solution of the positive definite band system A·X = B by iterative refinement, and bounds its errors.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row kd + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param afb - (in) Extent `ldafb × n`. The factor U or L, from {@link dpbtrf}.
 * @param ldafb - (in) The leading dimension of `afb`; ldafb ≥ kd + 1.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, a computed solution; on exit, the improved one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `kd` (3), `nrhs` (4), `ldab` (6), `ldafb` (8),
 *   `ldb` (10) or `ldx` (12).
 * @category Positive definite band
 */
export function dpbrfs(
  uplo: Uplo, n: number, kd: number, nrhs: number, ab: Float64Array, ldab: number, afb: Float64Array, ldafb: number,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('dpbrfs').flag('uplo', uplo, 'UL').size('n', n).size('kd', kd).size('nrhs', nrhs)
    .matrix('ab', ab, kd + 1, order, ldab, 'in', inHalfBand(uplo, n, kd))
    .matrix('afb', afb, kd + 1, order, ldafb, 'in', inHalfBand(uplo, n, kd)).matrix('b', b, n, nrhs, ldb)
    .matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr).estimatorWork(order, order, work, iwork)
    .info(info);
  if (illegal) return illegal;

  const A = bandSymmetric(uplo, HERMITIAN, n, kd, ab, ldab), factor = bandTriangle(uplo, 'N', n, kd, afb, ldafb);
  if (order === 0) clearBounds(nrhs, ferr, berr);
  else refineWithFactor(A, factor, nrhs, b, ldb, x, ldx, ferr, berr, splitWorkspace(n, work, iwork));
  return 0;
}
