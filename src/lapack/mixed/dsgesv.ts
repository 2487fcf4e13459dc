// @twins z:zcgesv
import { check, WIDTH } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { solveGeneralMixed } from './d-mixed-refinement.js';

/**
 * Solves A·X = B for a general A, with the accuracy of double precision at nearly the speed of single. It factors A in
 * single precision, and refines X until each column has ‖b − A·x‖∞ ≤ √n·ε·‖A‖∞·‖x‖∞, where ε is the unit roundoff of
 * double precision. If that fails, it solves as {@link dgesv} does.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, A. On exit, unchanged if `iter` ≥ 0; otherwise the factors L and U,
 *   as from {@link dgetrf}.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (out) Extent `n`. The row exchanges of the last factorization, counted from 1.
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution, if INFO = 0.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param work - (workspace) Extent `n × nrhs`.
 * @param swork - (workspace) Extent `n·(n + nrhs)`, in single precision.
 * @param iter - (out) The number of corrections, from 0 to 30; or the reason for falling back on double precision. -2:
 *   an entry is too large for single precision. -3: a pivot is zero in single precision. -31: thirty corrections were
 *   not enough.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `n` (1), `nrhs` (2), `lda` (4), `ldb` (7) or `ldx` (9).
 * - `i` in 1…n: in double precision, U(i,i) is exactly zero. The factorization is complete, but there is no solution.
 * @category Mixed precision
 */
export function dsgesv(
  n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
  x: Float64Array, ldx: number, work: Float64Array, swork: Float32Array, iter: Ref<number>, info?: Ref<number>,
): number {
  const cells = n * (n + nrhs) * WIDTH;
  const illegal = check('dsgesv').size('n', n).size('nrhs', nrhs).matrix('a', a, n, n, lda, 'out')
    .integers('ipiv', ipiv, n, 'out').matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .vector('work', work, n * nrhs, 'out').array('swork', swork, Float32Array, cells, cells, 'out').ref('iter', iter)
    .info(info);
  if (illegal) return illegal;

  return report(info, solveGeneralMixed({ n, nrhs, b, ldb, x, ldx, work, swork, reals: work, iter }, a, lda, ipiv));
}
