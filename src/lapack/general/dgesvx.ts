// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace, out) Extent `2n`, real. On exit, its first element is the reciprocal pivot
//   growth, max |A| / max |U|, over the leading INFO columns if A is singular. Far below 1, it warns that
//   the factors, and so `rcond`, `x` and `ferr`, may be poor.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { copyBlock } from '../../blas/kernels/d-block.js';
import { onResidentCopy } from '../../blas/wasm/d-resident-copies.js';
import { check } from '../../core/d-precision.js';
import { type Fact, letter, type Trans } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { solvesPayOnSimd } from '../shared/blocking/tuning.js';
import { refine } from '../shared/estimates/d-refine.js';
import { besideFactors } from '../shared/estimates/d-resident-space.js';
import { realCells, splitWorkspace } from '../shared/estimates/d-workspace.js';
import { solveGeneral } from '../shared/expert/d-general-driver.js';
import { accessToFactors, accessToRightSides, givenScaling } from '../shared/expert/expert-driver.js';
import { allPositive, scalesColumns, scalesRows } from '../shared/scaling/d-equilibrate.js';
import { generalCondition } from './dgecon.js';
import { generalSystem } from './dgerfs.js';
import { factorByBlocks } from './dgetrf.js';
import { substitute } from './dgetrs.js';

/**
 * The expert driver for a general system op(A)·X = B. It equilibrates A if asked, factors it, estimates its condition,
 * solves, refines the solution and bounds its errors.
 *
 * @param fact - (in) `'N'`: factor A. `'E'`: equilibrate A where that is worth while, then factor it. `'F'`: `af` and
 *   `ipiv` hold the factors already, and A has been scaled as `equed` says.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. If `fact` is `'E'`, on exit A is scaled as `equed` says;
 *   otherwise it is unchanged.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param af - (in if `fact` is `'F'`, else out) Extent `ldaf × n`. The factors L and U of the scaled A, as from
 *   {@link dgetrf}.
 * @param ldaf - (in) The leading dimension of `af`; ldaf ≥ max(1, n).
 * @param ipiv - (in if `fact` is `'F'`, else out) Extent `n`. Row i was exchanged with row ipiv(i); both count from 1.
 * @param equed - (in if `fact` is `'F'`, else out) How A is scaled. `'N'`: not at all. `'R'`: diag(r)·A.
 *   `'C'`: A·diag(c). `'B'`: diag(r)·A·diag(c).
 * @param r - (in if `fact` is `'F'`, out if `'E'`) Extent `n`, real. The row factors, all positive. As an input it is
 *   referenced only if `equed` is `'R'` or `'B'`.
 * @param c - (in if `fact` is `'F'`, out if `'E'`) Extent `n`, real. The column factors, all positive. As an input it
 *   is referenced only if `equed` is `'C'` or `'B'`.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B. On exit, diag(r)·B if `trans` is `'N'` and the rows of A are
 *   scaled; diag(c)·B if it is not `'N'` and the columns are scaled; otherwise unchanged.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution of the original, unscaled system, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) An estimate of the reciprocal condition number of the scaled op(A) in the 1-norm; 0 if A is
 *   singular.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace, out) Extent `4n`. On exit, its first element is the reciprocal pivot growth,
 *   max |A| / max |U|, over the leading INFO columns if A is singular. Far below 1, it warns that the factors, and so
 *   `rcond`, `x` and `ferr`, may be poor.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `trans` (2), `n` (3), `nrhs` (4), `lda` (6), `ldaf` (8), `equed` (10),
 *   `r` (11), `c` (12), `ldb` (14) or `ldx` (16).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but there is no solution, and `rcond` is 0.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its
 *   bounds are computed all the same.
 * @category General
 */
export function dgesvx(
  fact: Fact, trans: Trans, n: number, nrhs: number, a: Float64Array, lda: number, af: Float64Array, ldaf: number,
  ipiv: Int32Array, equed: Ref<string>, r: Float64Array, c: Float64Array, b: Float64Array, ldb: number,
  x: Float64Array, ldx: number, rcond: Ref<number>, ferr: Float64Array, berr: Float64Array, work: Float64Array,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const factors = letter(fact) === 'F' ? 'in' : 'out', plain = letter(trans) === 'N';
  const given = givenScaling(fact, equed), rows = scalesRows(given), columns = scalesColumns(given);
  const illegal = check('dgesvx').flag('fact', fact, 'NEF').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, letter(fact) === 'E' ? 'out' : 'in').matrix('af', af, n, n, ldaf, factors)
    .pivots('ipiv', ipiv, n, factors).ref('equed', equed).legalIf(given === 'N' || rows || columns)
    .reals('r', r, n, accessToFactors(fact, rows)).legalIf(!rows || allPositive(n, r))
    .reals('c', c, n, accessToFactors(fact, columns)).legalIf(!columns || allPositive(n, c))
    .matrix('b', b, n, nrhs, ldb, accessToRightSides(fact, equed)).matrix('x', x, n, nrhs, ldx, 'out')
    .ref('rcond', rcond).errorBounds(nrhs, ferr, berr).estimatorWork(n, 2 * n, work, iwork).info(info);
  if (illegal) return illegal;

  const A = fullMatrix(n, n, a, lda), op = letter(trans), reals = realCells(work, iwork);
  return report(info, onResidentCopy(solvesPayOnSimd(n), factors, n, n, af, ldaf, (lu, ld) => {
    const LU = fullMatrix(n, n, lu, ld);
    return solveGeneral({ fact, plain, n, nrhs, A, LU, equed, r, c, b, ldb, x, ldx, rcond, ferr, berr, reals }, {
      factor() {
        copyBlock(n, n, a, 0, lda, lu, 0, ld);
        return factorByBlocks(n, n, lu, ld, ipiv); // A = P·L·U
      },
      estimateCondition(anorm) {
        rcond.value = generalCondition(plain, n, lu, ld, anorm, work, iwork);
      },
      solve: () => substitute(op, n, nrhs, lu, ld, ipiv, x, ldx),
      refine: () => besideFactors(lu, n, splitWorkspace(n, work, iwork),
        (space) => refine(generalSystem(op, A, lu, ld, ipiv), nrhs, b, ldb, x, ldx, ferr, berr, space)),
    });
  }));
}
