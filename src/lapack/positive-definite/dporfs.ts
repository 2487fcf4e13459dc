// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { fullSymmetric, fullTriangle } from '../../blas/kernels/d-storage.js';
import { onResidentTriangle } from '../../blas/wasm/d-resident-copies.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { HERMITIAN, letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { solvesPayOnSimd } from '../shared/blocking/tuning.js';
import { clearBounds } from '../shared/estimates/d-refine.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { refineWithFactor } from './d-definite.js';

/**
 * Improves a solution of the positive definite system A·X = B by iterative refinement, and bounds its errors.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param af - (in) Extent `ldaf × n`. The factor U or L, from {@link dpotrf}.
 * @param ldaf - (in) The leading dimension of `af`; ldaf ≥ max(1, n).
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
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5), `ldaf` (7), `ldb` (9) or `ldx` (11).
 * @category Positive definite
 */
export function dporfs(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, af: Float64Array, ldaf: number,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0, input = usedIf(order > 0);
  const illegal = check('dporfs').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, input, inTriangle(uplo)).matrix('af', af, n, n, ldaf, input, inTriangle(uplo))
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr)
    .estimatorWork(order, order, work, iwork).info(info);
  if (illegal) return illegal;

  if (order === 0) clearBounds(nrhs, ferr, berr);
  else onResidentTriangle(solvesPayOnSimd(n), 'in', letter(uplo) === 'U', n, af, ldaf, (factor, ld) => {
    const A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
    refineWithFactor(A, fullTriangle(uplo, 'N', n, factor, ld), nrhs, b, ldb, x, ldx, ferr, berr, splitWorkspace(n, work, iwork));
  });
  return 0;
}
