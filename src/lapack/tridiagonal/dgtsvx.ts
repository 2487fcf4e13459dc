// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { check, EPS, round } from '../../core/d-precision.js';
import { type Flag, letter, type Trans } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { clearBounds, refine } from '../shared/estimates/d-refine.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { solvedInfo } from '../shared/expert/expert-driver.js';
import { eliminate, substitute } from './d-elimination.js';
import { tridiagonalCondition, tridiagonalSystem } from './d-estimates.js';
import { largestLineSum } from './d-line-sum.js';
import { QuickSolver } from './d-quick-solver.js';

/**
 * The expert driver for a tridiagonal system op(A)·X = B. It factors A, estimates its condition, solves, refines the
 * solution and bounds its errors. A and B are left unchanged.
 *
 * @param fact - (in) `'N'`: factor A. `'F'`: `dlf`, `df`, `duf`, `du2` and `ipiv` hold its factors already.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param dl - (in) Extent `n-1`. The subdiagonal of A.
 * @param d - (in) Extent `n`. The diagonal of A.
 * @param du - (in) Extent `n-1`. The superdiagonal of A.
 * @param dlf - (in if `fact` is `'F'`, else out) Extent `n-1`. The multipliers that define L, as from {@link dgttrf}.
 * @param df - (in if `fact` is `'F'`, else out) Extent `n`. The diagonal of U.
 * @param duf - (in if `fact` is `'F'`, else out) Extent `n-1`. The first superdiagonal of U.
 * @param du2 - (in if `fact` is `'F'`, else out) Extent `n-2`. The second superdiagonal of U.
 * @param ipiv - (in if `fact` is `'F'`, else out) Extent `n`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) An estimate of the reciprocal condition number of op(A) in the 1-norm; 0 if A is singular.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `trans` (2), `n` (3), `nrhs` (4), `ldb` (14) or `ldx` (16).
 * - `i` in 1…n: U(i,i) is exactly zero. There is no solution, and `rcond` is 0.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its
 *   bounds are computed all the same.
 * @category Tridiagonal
 */
export function dgtsvx(
  fact: Flag<'N' | 'F'>, trans: Trans, n: number, nrhs: number, dl: Float64Array, d: Float64Array, du: Float64Array,
  dlf: Float64Array, df: Float64Array, duf: Float64Array, du2: Float64Array, ipiv: Int32Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, rcond: Ref<number>, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const mustFactor = letter(fact) === 'N', factors = mustFactor ? 'out' : 'in', oneNorm = letter(trans) === 'N';
  const illegal = check('dgtsvx').flag('fact', fact, 'NF').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .vector('dl', dl, n - 1).vector('d', d, n).vector('du', du, n - 1).vector('dlf', dlf, n - 1, factors)
    .vector('df', df, n, factors).vector('duf', duf, n - 1, factors).vector('du2', du2, n - 2, factors)
    .pivots('ipiv', ipiv, n, factors).matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .ref('rcond', rcond).errorBounds(nrhs, ferr, berr).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;
  if (n === 0) {
    rcond.value = 1;
    clearBounds(nrhs, ferr, berr);
    return 0;
  }

  if (mustFactor) {
    copy(n - 1, dl, 0, 1, dlf, 0, 1);
    copy(n, d, 0, 1, df, 0, 1);
    copy(n - 1, du, 0, 1, duf, 0, 1);
    const zeroPivot = eliminate(n, dlf, df, duf, du2, ipiv); // A = L·U
    if (zeroPivot > 0) {
      rcond.value = 0;
      return report(info, zeroPivot);
    }
  }

  const LU = { n, dl: dlf, d: df, du: duf, du2, ipiv }, op = letter(trans);
  const space = splitWorkspace(n, work, iwork), solver = new QuickSolver(LU, space.spare);
  const anorm = round(oneNorm ? largestLineSum(n, du, d, dl) : largestLineSum(n, dl, d, du)); // ‖op(A)‖₁
  rcond.value = tridiagonalCondition(oneNorm, solver, anorm, space);

  copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
  for (let j = 0; j < nrhs; j++) substitute(op, LU, x, j * ldx); // X = op(A)⁻¹·B
  refine(tridiagonalSystem(op, dl, d, du, solver), nrhs, b, ldb, x, ldx, ferr, berr, space);
  return report(info, solvedInfo(n, rcond.value, EPS));
}
