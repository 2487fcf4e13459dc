import { check } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { refineDefinite } from './d-solves.js';

/**
 * Improves a solution of the positive definite tridiagonal system A·X = B by iterative refinement, and bounds its errors.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in) Extent `n`. The diagonal of A.
 * @param e - (in) Extent `n-1`. The subdiagonal of A.
 * @param df - (in) Extent `n`. The diagonal of D, from {@link dpttrf}.
 * @param ef - (in) Extent `n-1`. The subdiagonal of L.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`. On entry, a computed solution; on exit, the improved one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `2n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `nrhs` (2), `ldb` (8) or `ldx` (10).
 * @category Positive definite tridiagonal
 */
export function dptrfs(
  n: number, nrhs: number, d: Float64Array, e: Float64Array, df: Float64Array, ef: Float64Array, b: Float64Array, ldb: number,
  x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('dptrfs').size('n', n).size('nrhs', nrhs)
    .reals('d', d, order).vector('e', e, order - 1).reals('df', df, order).vector('ef', ef, order - 1)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr)
    .vector('work', work, 2 * order, 'out').info(info);
  if (illegal) return illegal;

  refineDefinite({ upper: LOWER, n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr }, work);
  return 0;
}
