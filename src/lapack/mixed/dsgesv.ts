// @twins z:zcgesv
// @complex rwork after swork: (workspace) Extent `n`, real.
// @complex ".ref('iter'" as ".reals('rwork', rwork, n, 'out').ref('iter'"
// @complex "lda), work)" as "lda), rwork)"
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { copyBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { axpy, iamax } from '../../blas/kernels/d-vector.js';
import { onResidentCopy } from '../../blas/wasm/derived/s-resident.js';
import { abs1, check, EPS, get, MINUS_ONE, ONE, WIDTH } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { sgetrf } from '../general/derived/sgetrf.js';
import { sgetrs } from '../general/derived/sgetrs.js';
import { dgesv } from '../general/dgesv.js';
import { luPaysOnSimd } from '../general/dgetrf2.js';
import { bandNorm } from '../shared/d-norm.js';
import { narrow, widen } from './d-convert.js';

const MAX_CORRECTIONS = 30;
/** Values of `iter`. */
const TOO_LARGE = -2, ZERO_PIVOT = -3;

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
  n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  work: Float64Array, swork: Float32Array, iter: Ref<number>, info?: Ref<number>,
): number {
  const cells = n * (n + nrhs) * WIDTH;
  const illegal = check('dsgesv').size('n', n).size('nrhs', nrhs).matrix('a', a, n, n, lda, 'out').integers('ipiv', ipiv, n, 'out')
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').vector('work', work, n * nrhs, 'out')
    .array('swork', swork, Float32Array, cells, cells, 'out').ref('iter', iter).info(info);
  if (illegal) return illegal;
  iter.value = 0;
  if (n === 0) return 0;

  const tolerance = nrhs > 0 ? Math.sqrt(n) * EPS * bandNorm('I', fullMatrix(n, n, a, lda), work) : 0;
  iter.value = onResidentCopy(luPaysOnSimd(n, n), 'out', n, n + nrhs, swork, n, (factors, ld) => {
    const correction = factors.subarray(n * ld * WIDTH);
    if (!narrow(fullMatrix(n, nrhs, b, ldb), correction, ld) || !narrow(fullMatrix(n, n, a, lda), factors, ld)) return TOO_LARGE;
    if (sgetrf(n, n, factors, ld, ipiv) > 0) return ZERO_PIVOT;

    for (let corrections = 0; corrections <= MAX_CORRECTIONS; corrections++) {
      sgetrs('N', n, nrhs, factors, ld, ipiv, correction, ld);
      if (corrections === 0) {
        widen(n, nrhs, correction, ld, x, ldx); // X = A⁻¹·B
      } else {
        widen(n, nrhs, correction, ld, work, n);
        for (let j = 0; j < nrhs; j++) axpy(n, ONE, work, j * n, 1, x, j * ldx, 1); // X += A⁻¹·R
      }
      copyBlock(n, nrhs, b, 0, ldb, work, 0, n);
      if (nrhs === 1) gemv('N', n, n, MINUS_ONE, a, 0, lda, x, 0, 1, work, 0, 1);
      else gemm('N', 'N', n, nrhs, n, MINUS_ONE, a, 0, lda, x, 0, ldx, work, 0, n); // R = B − A·X
      if (hasConverged(n, nrhs, work, x, ldx, tolerance)) return corrections;
      if (!narrow(fullMatrix(n, nrhs, work, n), correction, ld)) return TOO_LARGE;
    }
    return -MAX_CORRECTIONS - 1;
  });
  if (iter.value >= 0) return 0;

  copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
  return report(info, dgesv(n, nrhs, a, lda, ipiv, x, ldx));
}

/** A solution that has overflowed in single precision, or holds NaN, has not converged. */
function hasConverged(n: number, nrhs: number, r: Float64Array, x: Float64Array, ldx: number, tolerance: number): boolean {
  for (let j = 0; j < nrhs; j++) {
    const bound = tolerance * abs1(get(x, j * ldx + iamax(n, x, j * ldx, 1)));
    for (let i = 0; i < n; i++) if (!(abs1(get(r, i + j * n)) <= bound && bound < Infinity)) return false;
  }
  return true;
}
