// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { check } from '../../core/d-precision.js';
import { letter, type Trans } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { clearBounds, refine } from '../shared/estimates/d-refine.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { tridiagonalSystem } from './d-estimates.js';
import { QuickSolver } from './d-quick-solver.js';

/**
 * Improves a solution of the tridiagonal system op(A)·X = B by iterative refinement, and bounds its errors.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param dl - (in) Extent `n-1`. The subdiagonal of A.
 * @param d - (in) Extent `n`. The diagonal of A.
 * @param du - (in) Extent `n-1`. The superdiagonal of A.
 * @param dlf - (in) Extent `n-1`. The multipliers that define L, from {@link dgttrf}.
 * @param df - (in) Extent `n`. The diagonal of U.
 * @param duf - (in) Extent `n-1`. The first superdiagonal of U.
 * @param du2 - (in) Extent `n-2`. The second superdiagonal of U.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, the solution from {@link dgttrs}; on exit, the improved one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `n` (2), `nrhs` (3), `ldb` (13) or `ldx` (15).
 * @category Tridiagonal
 */
export function dgtrfs(
  trans: Trans, n: number, nrhs: number, dl: Float64Array, d: Float64Array, du: Float64Array,
  dlf: Float64Array, df: Float64Array, duf: Float64Array, du2: Float64Array, ipiv: Int32Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('dgtrfs').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .vector('dl', dl, order - 1).vector('d', d, order).vector('du', du, order - 1).vector('dlf', dlf, order - 1)
    .vector('df', df, order).vector('duf', duf, order - 1).vector('du2', du2, order - 2).pivots('ipiv', ipiv, order)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr)
    .estimatorWork(order, order, work, iwork).info(info);
  if (illegal) return illegal;
  if (order === 0) {
    clearBounds(nrhs, ferr, berr);
    return 0;
  }

  const space = splitWorkspace(n, work, iwork);
  const solver = new QuickSolver({ n, dl: dlf, d: df, du: duf, du2, ipiv }, space.spare);
  refine(tridiagonalSystem(letter(trans), dl, d, du, solver), nrhs, b, ldb, x, ldx, ferr, berr, space);
  return 0;
}
