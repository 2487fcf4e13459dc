import { type Flag, letter, LOWER } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { solveTridiagonal } from './derived/z-solves.js';

/**
 * The expert driver for a Hermitian positive definite tridiagonal system A·X = B.
 * It factors A as L·D·Lᴴ, computes its condition, solves, refines the solution and bounds its errors. A and B
 * are left unchanged.
 *
 * @param fact - (in) `'N'`: factor A. `'F'`: `df` and `ef` hold its factors already.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in) Extent `n`, real. The diagonal of A.
 * @param e - (in) Extent `n-1`, complex, interleaved. The subdiagonal of A.
 * @param df - (in if `fact` is `'F'`, else out) Extent `n`, real. The diagonal of D, as from {@link zpttrf}.
 * @param ef - (in if `fact` is `'F'`, else out) Extent `n-1`, complex, interleaved. The subdiagonal of L.
 * @param b - (in) Extent `ldb × nrhs`, complex, interleaved. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`, complex, interleaved. The solution, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) The reciprocal condition number of A in the 1-norm; 0 if A is not positive definite.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `n`, complex, interleaved.
 * @param rwork - (workspace) Extent `n`, real.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `n` (2), `nrhs` (3), `ldb` (9) or `ldx` (11).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there, and there is no solution.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its
 *   bounds are computed all the same.
 * @category Positive definite tridiagonal
 */
export function zptsvx(
  fact: Flag<'N' | 'F'>, n: number, nrhs: number, d: Float64Array, e: Float64Array, df: Float64Array, ef: Float64Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  rcond: Ref<number>, ferr: Float64Array, berr: Float64Array, work: Float64Array, rwork: Float64Array, info?: Ref<number>,
): number {
  const mustFactor = letter(fact) === 'N', factors = mustFactor ? 'out' : 'in';
  const illegal = check('zptsvx').flag('fact', fact, 'NF').size('n', n).size('nrhs', nrhs)
    .reals('d', d, n).vector('e', e, n - 1).reals('df', df, n, factors).vector('ef', ef, n - 1, factors)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').ref('rcond', rcond).errorBounds(nrhs, ferr, berr)
    .vector('work', work, n, 'out').reals('rwork', rwork, n, 'out').info(info);
  if (illegal) return illegal;

  const system = { upper: LOWER, n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr };
  return report(info, solveTridiagonal(mustFactor, system, rcond, work, rwork));
}
