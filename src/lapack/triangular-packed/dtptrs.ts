import { packedTriangle } from '../../blas/kernels/d-storage.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { solveTriangle } from '../../blas/kernels/d-trsv.js';
import { check } from '../../core/d-precision.js';
import { type Diag, LEFT, letter, type Trans, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { MANY_VECTORS, onUnpacked } from '../shared/packed/d-unpacked.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';

/**
 * Solves op(A)·X = B for a triangular A in packed storage, after checking that it is not singular.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `n` (4), `nrhs` (5) or `ldb` (8).
 * - `i` in 1…n: A(i,i) is exactly zero. There is no solution, and `b` is unchanged.
 * @category Triangular packed
 */
export function dtptrs(
  uplo: Uplo, trans: Trans, diag: Diag, n: number, nrhs: number, ap: Float64Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const illegal = check('dtptrs').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU')
    .size('n', n).size('nrhs', nrhs).packed('ap', ap, n)
    .matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal) return illegal;

  const T = packedTriangle(uplo, diag, n, ap), zeroPivot = firstZeroPivot(T);
  if (zeroPivot > 0 || n === 0) return report(info, zeroPivot);
  const op = letter(trans);
  if (nrhs >= MANY_VECTORS) onUnpacked('in', T, (a, lda) => trsm(LEFT, T.upper, op, T.unit, n, nrhs, a, 0, lda, b, 0, ldb));
  else for (let j = 0; j < nrhs; j++) solveTriangle(T, op, b, j * ldb);
  return 0;
}
