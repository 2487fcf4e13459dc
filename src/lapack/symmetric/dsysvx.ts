// @hermitian
// @complex iwork as rwork: (workspace) Extent `n`, real.
// @complex doc "max(1, 3n)" as "max(1, 2n)"
import { halfMatrix } from '../../blas/kernels/d-band.js';
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { solveIndefiniteExpertly } from './d-expert.js';
import { stored } from './d-lower-form.js';
import { pivotFault } from './pivots.js';

/**
 * The expert driver for a symmetric system A·X = B, which may be indefinite. It factors A, estimates its condition,
 * solves, refines the solution and bounds its errors.
 *
 * @param fact - (in) `'N'`: factor A. `'F'`: `af` and `ipiv` hold the factors already.
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param af - (in if `fact` is `'F'`, else out) Extent `ldaf × n`. The factors, as from {@link dsytrf}.
 * @param ldaf - (in) The leading dimension of `af`; ldaf ≥ max(1, n).
 * @param ipiv - (in if `fact` is `'F'`, else out) Extent `n`. The exchanges and the blocks of D, as from
 *   {@link dsytrf}.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) An estimate of the reciprocal condition number of A in the 1-norm; 0 if A is singular.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, 3n). More is no faster. With -1, the call only puts the
 *   best value in `work`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `uplo` (2), `n` (3), `nrhs` (4), `lda` (6), `ldaf` (8), `ldb` (11), `ldx`
 *   (13) or `lwork` (18).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but there is no solution, and `rcond` is
 *   0.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its bounds
 *   are computed all the same.
 * @category Symmetric
 */
export function dsysvx(
  fact: Flag<'N' | 'F'>, uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, af: Float64Array, ldaf: number,
  ipiv: Int32Array, b: Float64Array, ldb: number, x: Float64Array, ldx: number, rcond: Ref<number>, ferr: Float64Array,
  berr: Float64Array, work: Float64Array, lwork: number, iwork: Int32Array, info?: Ref<number>,
): number {
  const factors = letter(fact) === 'F' ? 'in' : 'out', least = Math.max(1, (COMPLEX ? 2 : 3) * n);
  const pivots = usedIf(lwork !== -1, factors);
  const illegal = check('dsysvx').query(lwork === -1).flag('fact', fact, 'NF').flag('uplo', uplo, 'UL').size('n', n)
    .size('nrhs', nrhs).matrix('a', a, n, n, lda, 'in', inTriangle(uplo))
    .matrix('af', af, n, n, ldaf, factors, inTriangle(uplo)).integers('ipiv', ipiv, n, pivots)
    .withoutFault(pivotFault(uplo, n, ipiv, pivots)).matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .ref('rcond', rcond).errorBounds(nrhs, ferr, berr).work(work, lwork, least).secondWork(iwork, n).info(info);
  if (illegal) return illegal;
  reportWorkSize(work, least);
  if (lwork === -1) return 0;

  const A = fullSymmetric(uplo, SYMMETRIC, n, a, lda), F = stored(SYMMETRIC, uplo, n, af, ldaf);
  const call = { fact, n, nrhs, b, ldb, x, ldx, rcond, ferr, berr }, space = splitWorkspace(n, work, iwork);
  const code = solveIndefiniteExpertly(call, A, F, halfMatrix(A.upper, n, af, 0, ldaf), ipiv, space);
  reportWorkSize(work, least);
  return report(info, code);
}
