import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, LEFT, letter, type Trans, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { firstZeroPivot } from './d-triangle.js';

/**
 * Solves op(A)·X = B for a triangular A, after checking that no diagonal entry is zero.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `n` (4), `nrhs` (5), `lda` (7) or `ldb` (9).
 * - `i` in 1…n: A(i,i) is exactly zero. There is no solution, and `b` is unchanged.
 * @category Triangular
 */
export function dtrtrs(
  uplo: Uplo, trans: Trans, diag: Diag, n: number, nrhs: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dtrtrs').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU')
    .size('n', n).size('nrhs', nrhs).matrix('a', a, n, n, lda, 'in', inTriangle(uplo, diag))
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal) return illegal;

  const T = fullTriangle(uplo, diag, n, a, lda), zeroPivot = firstZeroPivot(T);
  if (zeroPivot === 0) trsm(LEFT, T.upper, letter(trans), T.unit, n, nrhs, a, 0, lda, b, 0, ldb);
  return report(info, zeroPivot);
}
