// @hermitian
// @complex work: (workspace) Extent `2n`.
// @complex iwork as rwork: (workspace) Extent `n`, real.
import { packedMatrix } from '../../blas/kernels/d-band.js';
import { packedSymmetric } from '../../blas/kernels/d-storage.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter, SYMMETRIC, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { splitWorkspace } from '../shared/estimates/d-workspace.js';
import { solveIndefiniteExpertly } from '../symmetric/d-expert.js';
import { packed } from '../symmetric/d-lower-form.js';
import { pivotFault } from '../symmetric/pivots.js';

/**
 * The expert driver for a symmetric system A·X = B in packed storage, which may be indefinite. It factors A, estimates
 * its condition, solves, refines the solution and bounds its errors.
 *
 * @param fact - (in) `'N'`: factor A. `'F'`: `afp` and `ipiv` hold the factors already.
 * @param uplo - (in) `'U'`: the upper triangle is stored, and A = U·D·Uᵀ. `'L'`: the lower, and A = L·D·Lᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param afp - (in if `fact` is `'F'`, else out) Extent `n·(n+1)/2`. The factors, as from {@link dsptrf}.
 * @param ipiv - (in if `fact` is `'F'`, else out) Extent `n`. The exchanges and the blocks of D, as from
 *   {@link dsptrf}.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution, if INFO is 0 or n + 1.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param rcond - (out) An estimate of the reciprocal condition number of A in the 1-norm; 0 if A is singular.
 * @param ferr - (out) Extent `nrhs`, real. For each column, an estimated bound on ‖x − x_true‖∞ / ‖x‖∞.
 * @param berr - (out) Extent `nrhs`, real. For each column, the least relative change to the entries of A and b that
 *   makes x exact.
 * @param work - (workspace) Extent `3n`.
 * @param iwork - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `fact` (1), `uplo` (2), `n` (3), `nrhs` (4), `ldb` (9) or `ldx` (11).
 * - `i` in 1…n: D(i,i) is exactly zero, or NaN. The factorization is complete, but there is no solution, and `rcond` is
 *   0.
 * - `n+1`: `rcond` is below the unit roundoff, or NaN: A is singular to working precision. The solution and its bounds
 *   are computed all the same.
 * @category Symmetric packed
 */
export function dspsvx(
  fact: Flag<'N' | 'F'>, uplo: Uplo, n: number, nrhs: number, ap: Float64Array, afp: Float64Array, ipiv: Int32Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, rcond: Ref<number>, ferr: Float64Array,
  berr: Float64Array, work: Float64Array, iwork: Int32Array, info?: Ref<number>,
): number {
  const factors = letter(fact) === 'F' ? 'in' : 'out';
  const illegal = check('dspsvx').flag('fact', fact, 'NF').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .packed('ap', ap, n).packed('afp', afp, n, factors)
    .integers('ipiv', ipiv, n, factors).withoutFault(pivotFault(uplo, n, ipiv, factors))
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').ref('rcond', rcond)
    .errorBounds(nrhs, ferr, berr).estimatorWork(n, n, work, iwork).info(info);
  if (illegal) return illegal;

  const A = packedSymmetric(uplo, SYMMETRIC, n, ap), F = packed(SYMMETRIC, uplo, n, afp);
  const call = { fact, n, nrhs, b, ldb, x, ldx, rcond, ferr, berr }, space = splitWorkspace(n, work, iwork);
  return report(info, solveIndefiniteExpertly(call, A, F, packedMatrix(A.upper, n, afp), ipiv, space));
}
