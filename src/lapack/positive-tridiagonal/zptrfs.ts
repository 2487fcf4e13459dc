import { letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { refineDefinite } from './derived/z-solves.js';

/**
 * Improves a solution of the Hermitian positive definite tridiagonal system A·X = B by iterative refinement, and bounds
 * its errors.
 *
 * @param uplo - (in) `'U'`: `e` and `ef` are superdiagonals, and A = Uᴴ·D·U. `'L'`: subdiagonals, and A = L·D·Lᴴ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in) Extent `n`, real. The diagonal of A.
 * @param e - (in) Extent `n-1`, complex, interleaved. The diagonal of A that lies beside the main one.
 * @param df - (in) Extent `n`, real. The diagonal of D, from {@link zpttrf}.
 * @param ef - (in) Extent `n-1`, complex, interleaved. The diagonal of U or L that lies beside the main one.
 * @param b - (in) Extent `ldb × nrhs`, complex, interleaved. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (in, out) Extent `ldx × nrhs`, complex, interleaved. On entry, a computed solution; on exit, the improved
 *   one.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `n`, complex, interleaved.
 * @param rwork - (workspace) Extent `n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `ldb` (9) or `ldx` (11).
 * @category Positive definite tridiagonal
 */
export function zptrfs(
  uplo: Uplo, n: number, nrhs: number, d: Float64Array, e: Float64Array, df: Float64Array, ef: Float64Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = check('zptrfs').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .reals('d', d, order).vector('e', e, order - 1).reals('df', df, order).vector('ef', ef, order - 1)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr)
    .vector('work', work, order, 'out').reals('rwork', rwork, order, 'out').info(info);
  if (illegal) return illegal;

  refineDefinite({ upper: letter(uplo) === 'U', n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr }, work, rwork);
  return 0;
}
