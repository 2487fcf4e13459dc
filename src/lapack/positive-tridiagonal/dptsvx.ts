// @complex work: (workspace) Extent `n`.
// @complex rwork after work: (workspace) Extent `n`, real.
// @complex "n, work, undefined)" as "n, work, rwork)"
// @complex "ef, anorm, work)" as "ef, anorm, rwork)"
// @complex "dptrfs(n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr, work)" as "dptrfs('L', n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr, work, rwork)"
import { copyBlock } from '../../blas/kernels/d-block.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { check, EPS } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { solvedInfo } from '../shared/expert-driver.js';
import { conditionOf, factor, substitute } from './d-ldl.js';
import { checkWork } from './d-solves.js';
import { dlanst } from './dlanst.js';
import { dptrfs } from './dptrfs.js';

/**
 * The expert driver for a positive definite tridiagonal system A·X = B, with A symmetric if real and Hermitian if
 * complex. It factors A as L·D·Lᴴ, computes its condition, solves, refines the solution and bounds its errors. A and B
 * are left unchanged.
 *
 * @param fact - (in) `'N'`: factor A. `'F'`: `df` and `ef` hold its factors already.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param d - (in) Extent `n`, real. The diagonal of A.
 * @param e - (in) Extent `n-1`. The subdiagonal of A.
 * @param df - (in if `fact` is `'F'`, else out) Extent `n`, real. The diagonal of D, as from {@link dpttrf}.
 * @param ef - (in if `fact` is `'F'`, else out) Extent `n-1`. The subdiagonal of L.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) The reciprocal condition number of A in the 1-norm; 0 if A is not positive definite.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `2n`.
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
export function dptsvx(
  fact: Flag<'N' | 'F'>, n: number, nrhs: number, d: Float64Array, e: Float64Array, df: Float64Array, ef: Float64Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  rcond: Ref<number>, ferr: Float64Array, berr: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const mustFactor = letter(fact) === 'N', factors = mustFactor ? 'out' : 'in';
  const checked = check('dptsvx').flag('fact', fact, 'NF').size('n', n).size('nrhs', nrhs)
    .reals('d', d, n).vector('e', e, n - 1).reals('df', df, n, factors).vector('ef', ef, n - 1, factors)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').ref('rcond', rcond).errorBounds(nrhs, ferr, berr);
  const illegal = checkWork(checked, n, work, undefined).info(info);
  if (illegal) return illegal;

  if (mustFactor && n > 0) {
    df.set(d.subarray(0, n));
    copy(n - 1, e, 0, 1, ef, 0, 1);
    const failed = factor(n, df, ef); // A = L·D·Lᴴ
    if (failed > 0) {
      rcond.value = 0;
      return report(info, failed);
    }
  }

  const anorm = dlanst('1', n, d, e);
  rcond.value = conditionOf(n, df, ef, anorm, work);
  copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
  for (let j = 0; j < nrhs && n > 0; j++) substitute(false, n, df, ef, x, j * ldx); // X = A⁻¹·B
  dptrfs(n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr, work);
  return report(info, solvedInfo(n, rcond.value, EPS));
}
