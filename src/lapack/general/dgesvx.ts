// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace, out) Extent `2n`, real. On exit, its first element is the reciprocal pivot growth, max |A| / max |U|, over the leading INFO columns if A is singular. Far below 1, it warns that the factors, and so `rcond`, `x` and `ferr`, may be poor.
import { fullMatrix, triangleOf } from '../../blas/kernels/d-band.js';
import { copyBlock } from '../../blas/kernels/d-block.js';
import { usedIf } from '../../core/argument-check.js';
import { check, COMPLEX, EPS } from '../../core/d-precision.js';
import { type Fact, letter, type Trans } from '../../core/flags.js';
import { type Ref, ref, report } from '../../core/ref.js';
import { allPositive, scaleRows, scalesColumns, scalesRows, unscaleSolution } from '../shared/d-equilibrate.js';
import { reciprocalPivotGrowth } from '../shared/d-norm.js';
import { clearBounds } from '../shared/d-refine.js';
import { splitWorkspace } from '../shared/d-workspace.js';
import { solvedInfo } from '../shared/expert-driver.js';
import { dgecon } from './dgecon.js';
import { dgeequ } from './dgeequ.js';
import { dgerfs } from './dgerfs.js';
import { dgetrf } from './dgetrf.js';
import { dgetrs } from './dgetrs.js';
import { dlange } from './dlange.js';
import { dlaqge } from './dlaqge.js';

/**
 * The expert driver for a general system op(A)·X = B. It equilibrates A if asked, factors it, estimates its condition,
 * solves, refines the solution and bounds its errors.
 *
 * @param fact - (in) `'N'`: factor A. `'E'`: equilibrate A where that is worth while, then factor it. `'F'`: `af` and
 *   `ipiv` hold the factors already, and A has been scaled as `equed` says.
 * @param trans - (in) `'N'`: op(A) = A. `'T'`: op(A) = Aᵀ. `'C'`: op(A) = Aᴴ.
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
  fact: Fact, trans: Trans, n: number, nrhs: number, a: Float64Array, lda: number, af: Float64Array, ldaf: number, ipiv: Int32Array,
  equed: Ref<string>, r: Float64Array, c: Float64Array, b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  rcond: Ref<number>, ferr: Float64Array, berr: Float64Array, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const factored = letter(fact) === 'F', equilibrate = letter(fact) === 'E', plain = letter(trans) === 'N';
  const given = factored ? letter(equed?.value ?? 'N') : 'N', factors = factored ? 'in' : 'out';
  const illegal = check('dgesvx').flag('fact', fact, 'NEF').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, equilibrate ? 'out' : 'in').matrix('af', af, n, n, ldaf, factors).pivots('ipiv', ipiv, n, factors)
    .ref('equed', equed).legalIf(given === 'N' || scalesRows(given) || scalesColumns(given))
    .reals('r', r, n, equilibrate ? 'out' : usedIf(scalesRows(given))).legalIf(!scalesRows(given) || allPositive(n, r))
    .reals('c', c, n, equilibrate ? 'out' : usedIf(scalesColumns(given))).legalIf(!scalesColumns(given) || allPositive(n, c))
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .ref('rcond', rcond).errorBounds(nrhs, ferr, berr).estimatorWork(n, 2 * n, work, iwork).info(info);
  if (illegal) return illegal;

  const growth = COMPLEX ? iwork : work;
  if (!factored) equed.value = 'N';
  if (n === 0) {
    rcond.value = 1;
    growth?.fill(1, 0, 1);
    clearBounds(nrhs, ferr, berr);
    return 0;
  }

  if (equilibrate) {
    const rowcnd = ref(0), colcnd = ref(0), amax = ref(0);
    if (dgeequ(n, n, a, lda, r, c, rowcnd, colcnd, amax) === 0) dlaqge(n, n, a, lda, r, c, rowcnd.value, colcnd.value, amax.value, equed);
  }
  const rows = scalesRows(letter(equed.value)) && r, columns = scalesColumns(letter(equed.value)) && c;
  const scalingOfB = plain ? rows : columns, scalingOfX = plain ? columns : rows;
  if (scalingOfB) scaleRows(n, nrhs, scalingOfB, b, ldb);

  if (!factored) copyBlock(n, n, a, 0, lda, af, 0, ldaf);
  const zeroPivot = factored ? 0 : dgetrf(n, n, af, ldaf, ipiv); // A = P·L·U
  if (zeroPivot > 0) {
    rcond.value = 0;
  } else {
    const norm = plain ? '1' : 'I', anorm = dlange(norm, n, n, a, lda, splitWorkspace(n, work, iwork).reals); // ‖op(A)‖₁
    dgecon(norm, n, af, ldaf, anorm, rcond, work, iwork);
    copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
    dgetrs(trans, n, nrhs, af, ldaf, ipiv, x, ldx); // X = op(A)⁻¹·B
    dgerfs(trans, n, nrhs, a, lda, af, ldaf, ipiv, b, ldb, x, ldx, ferr, berr, work, iwork);
    if (scalingOfX) unscaleSolution(n, nrhs, scalingOfX, x, ldx, ferr);
  }

  const leading = zeroPivot || n;
  growth[0] = reciprocalPivotGrowth(fullMatrix(n, leading, a, lda), triangleOf(fullMatrix(n, leading, af, ldaf), true));
  return report(info, zeroPivot || solvedInfo(n, rcond.value, EPS));
}
