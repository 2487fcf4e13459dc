// @twins z:zcposv
import { inTriangle } from '../../core/check/parts.js';
import { check, WIDTH } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { solveDefiniteMixed } from './d-mixed-refinement.js';

/**
 * Solves A·X = B for a symmetric positive definite A, with the accuracy of double precision at nearly the speed of
 * single. It factors A in single precision, and refines X until each column has ‖b − A·x‖∞ ≤ √n·ε·‖A‖∞·‖x‖∞, where ε is
 * the unit roundoff of double precision. If that fails, it solves as {@link dposv} does.
 *
 * @param uplo - (in) `'U'`: the upper triangle of A is stored. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A. On exit, unchanged if `iter` ≥ 0; otherwise the
 *   factor, as from {@link dpotrf}. The other triangle is not referenced.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in) Extent `ldb × nrhs`. The right-hand sides.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param x - (out) Extent `ldx × nrhs`. The solution, if INFO = 0.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ max(1, n).
 * @param work - (workspace) Extent `n × nrhs`.
 * @param swork - (workspace) Extent `n·(n + nrhs)`, in single precision.
 * @param iter - (out) The number of corrections, from 0 to 30; or the reason for falling back on double precision. -2:
 *   an entry is too large for single precision. -3: a pivot is not positive in single precision. -31: thirty
 *   corrections were not enough.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2), `nrhs` (3), `lda` (5), `ldb` (7) or `ldx` (9).
 * - `i` in 1…n: in double precision, the leading minor of order i is not positive, or is NaN, so A is not positive
 *   definite. There is no solution.
 * @category Mixed precision
 */
export function dsposv(
  uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, x: Float64Array,
  ldx: number, work: Float64Array, swork: Float32Array, iter: Ref<number>, info?: Ref<number>,
): number {
  const cells = n * (n + nrhs) * WIDTH;
  const illegal = check('dsposv').flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out')
    .vector('work', work, n * nrhs, 'out').array('swork', swork, Float32Array, cells, cells, 'out').ref('iter', iter)
    .info(info);
  if (illegal) return illegal;

  return report(info, solveDefiniteMixed({ n, nrhs, b, ldb, x, ldx, work, swork, reals: work, iter }, uplo, a, lda));
}
