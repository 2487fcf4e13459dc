// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { packedSymmetric, packedTriangle } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { type Fact, HERMITIAN, letter, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { definiteCondition, refineWithFactor, solveDefinite } from '../positive-definite/d-definite.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { realCells, splitWorkspace } from '../shared/estimates/d-workspace.js';
import { accessToFactors, accessToRightSides, givenScaling } from '../shared/expert/expert-driver.js';
import { allPositive } from '../shared/scaling/d-equilibrate.js';
import { factorPacked, solvePacked } from './d-packed-cholesky.js';

/**
 * The expert driver for a symmetric positive definite system A·X = B in packed storage. It equilibrates A if asked,
 * factors it, estimates its condition, solves, refines the solution and bounds its errors.
 *
 * @param fact - (in) `'N'`: factor A. `'E'`: equilibrate A where that is worth while, then factor it. `'F'`: `afp`
 *   holds the factor already, and A has been scaled as `equed` says.
 * @param uplo - (in) `'U'`: the upper triangle of A is stored, and A = Uᵀ·U. `'L'`: the lower, and A = L·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in, out) Extent `n·(n+1)/2`. On entry, the columns of the triangle of A, one after another. If `fact` is
 *   `'E'`, on exit A is scaled as `equed` says; otherwise it is unchanged.
 * @param afp - (in if `fact` is `'F'`, else out) Extent `n·(n+1)/2`. The factor U or L of the scaled A, as from
 *   {@link dpptrf}.
 * @param equed - (in if `fact` is `'F'`, else out) How A is scaled. `'N'`: not at all. `'Y'`: diag(s)·A·diag(s).
 * @param s - (in if `fact` is `'F'`, out if `'E'`) Extent `n`, real. The scale factors, all positive. As an input it is
 *   referenced only if `equed` is `'Y'`.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B. On exit, diag(s)·B if `equed` is `'Y'`; otherwise unchanged.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution of the original, unscaled system, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) An estimate of the reciprocal condition number of the scaled A in the 1-norm; 0 if A is not
 *   positive definite.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `uplo` (2), `n` (3), `nrhs` (4), `equed` (7), `s` (8), `ldb` (10) or `ldx`
 *   (12).
 * - `i` in 1…n: the leading minor of order i is not positive, or is NaN, so A is not positive definite. The
 *   factorization stopped there, and there is no solution.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its bounds
 *   are computed all the same.
 * @category Positive definite packed
 */
export function dppsvx(
  fact: Fact, uplo: Uplo, n: number, nrhs: number, ap: Float64Array, afp: Float64Array, equed: Ref<string>,
  s: Float64Array, b: Float64Array, ldb: number, x: Float64Array, ldx: number, rcond: Ref<number>, ferr: Float64Array,
  berr: Float64Array, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const given = givenScaling(fact, equed), isScaled = given === 'Y';
  const illegal = check('dppsvx').flag('fact', fact, 'NEF').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n, letter(fact) === 'E' ? 'out' : 'in')
    .packed('afp', afp, n, letter(fact) === 'F' ? 'in' : 'out').ref('equed', equed)
    .legalIf(given === 'N' || isScaled).reals('s', s, n, accessToFactors(fact, isScaled))
    .legalIf(!isScaled || allPositive(n, s)).matrix('b', b, n, nrhs, ldb, accessToRightSides(fact, equed))
    .matrix('x', x, n, nrhs, ldx, 'out').ref('rcond', rcond).errorBounds(nrhs, ferr, berr)
    .estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, HERMITIAN, n, ap), T = packedTriangle(uplo, 'N', n, afp);
  return report(info, solveDefinite({ fact, n, nrhs, equed, b, ldb, x, ldx, rcond, ferr, berr }, A, s, realCells(work, iwork), {
    factor() {
      copyBand(A.matrix, A.matrix, T.matrix);
      return factorPacked(T);
    },
    estimateCondition(anorm) {
      rcond.value = definiteCondition(T, anorm, splitWorkspace(n, work, iwork));
    },
    solve: () => solvePacked(T, nrhs, x, ldx),
    refine: () => refineWithFactor(A, T, nrhs, b, ldb, x, ldx, ferr, berr, splitWorkspace(n, work, iwork)),
  }));
}
