// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace, out) Extent `n`, real. On exit, its first element is the reciprocal pivot
//   growth, max |A| / max |U|, over the leading INFO columns if A is singular. Far below 1, it warns that
//   the factors, and so `rcond`, `x` and `ferr`, may be poor.
import { bandMatrix } from '../../blas/kernels/d-band.js';
import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Fact, letter, type Trans } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { realCells } from '../shared/estimates/d-workspace.js';
import { solveGeneral } from '../shared/expert/d-general-driver.js';
import { accessToFactors, accessToRightSides, givenScaling } from '../shared/expert/expert-driver.js';
import { allPositive, scalesColumns, scalesRows } from '../shared/scaling/d-equilibrate.js';
import { bandFactors } from './d-band-lu.js';
import { dgbcon } from './dgbcon.js';
import { dgbrfs } from './dgbrfs.js';
import { dgbtrf } from './dgbtrf.js';
import { dgbtrs } from './dgbtrs.js';

/**
 * The expert driver for a band system op(A)·X = B. It equilibrates A if asked, factors it, estimates its condition,
 * solves, refines the solution and bounds its errors.
 *
 * @param fact - (in) `'N'`: factor A. `'E'`: equilibrate A where that is worth while, then factor it. `'F'`: `afb` and
 *   `ipiv` hold the factors already, and A has been scaled as `equed` says.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in, out) Extent `ldab × n`. On entry, the band of A: counting from 1, A(i,j) is in row ku + 1 + i − j of
 *   column j. If `fact` is `'E'`, on exit A is scaled as `equed` says; otherwise it is unchanged.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kl + ku + 1.
 * @param afb - (in if `fact` is `'F'`, else out) Extent `ldafb × n`. The factors L and U of the scaled A, as from
 *   {@link dgbtrf}.
 * @param ldafb - (in) The leading dimension of `afb`; ldafb ≥ 2·kl + ku + 1.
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
 * @param work - (workspace, out) Extent `3n`. On exit, its first element is the reciprocal pivot growth,
 *   max |A| / max |U|, over the leading INFO columns if A is singular. Far below 1, it warns that the factors, and so
 *   `rcond`, `x` and `ferr`, may be poor.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `trans` (2), `n` (3), `kl` (4), `ku` (5), `nrhs` (6), `ldab` (8),
 *   `ldafb` (10), `equed` (12), `r` (13), `c` (14), `ldb` (16) or `ldx` (18).
 * - `i` in 1…n: U(i,i) is exactly zero. The factorization is complete, but there is no solution, and `rcond` is 0.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its
 *   bounds are computed all the same.
 * @category General band
 */
export function dgbsvx(
  fact: Fact, trans: Trans, n: number, kl: number, ku: number, nrhs: number, ab: Float64Array, ldab: number,
  afb: Float64Array, ldafb: number, ipiv: Int32Array, equed: Ref<string>, r: Float64Array, c: Float64Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, rcond: Ref<number>, ferr: Float64Array,
  berr: Float64Array, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const factors = letter(fact) === 'F' ? 'in' : 'out', plain = letter(trans) === 'N';
  const given = givenScaling(fact, equed), rows = scalesRows(given), columns = scalesColumns(given);
  const illegal = check('dgbsvx').flag('fact', fact, 'NEF').flag('trans', trans, 'NTC').size('n', n).size('kl', kl)
    .size('ku', ku).size('nrhs', nrhs)
    .matrix('ab', ab, kl + ku + 1, n, ldab, letter(fact) === 'E' ? 'out' : 'in', inBand(n, kl, ku))
    .matrix('afb', afb, 2 * kl + ku + 1, n, ldafb, factors, inBand(n, kl, kl + ku)).pivots('ipiv', ipiv, n, factors)
    .ref('equed', equed).legalIf(given === 'N' || rows || columns).reals('r', r, n, accessToFactors(fact, rows))
    .legalIf(!rows || allPositive(n, r)).reals('c', c, n, accessToFactors(fact, columns))
    .legalIf(!columns || allPositive(n, c)).matrix('b', b, n, nrhs, ldb, accessToRightSides(fact, equed))
    .matrix('x', x, n, nrhs, ldx, 'out').ref('rcond', rcond).errorBounds(nrhs, ferr, berr)
    .estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  const A = bandMatrix(n, n, kl, ku, ab, ldab), LU = bandFactors(n, n, kl, ku, afb, ldafb), reals = realCells(work, iwork);
  return report(info, solveGeneral({ fact, plain, n, nrhs, A, LU, equed, r, c, b, ldb, x, ldx, rcond, ferr, berr, reals }, {
    factor() {
      copyBand(A, A, LU);
      return dgbtrf(n, n, kl, ku, afb, ldafb, ipiv); // A = P·L·U
    },
    estimateCondition: (anorm) => dgbcon(plain ? '1' : 'I', n, kl, ku, afb, ldafb, ipiv, anorm, rcond, work, iwork),
    solve: () => dgbtrs(trans, n, kl, ku, nrhs, afb, ldafb, ipiv, x, ldx),
    refine: () => dgbrfs(trans, n, kl, ku, nrhs, ab, ldab, afb, ldafb, ipiv, b, ldb, x, ldx, ferr, berr, work, iwork),
  }));
}
