import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { solveTriangle } from '../../blas/kernels/d-trsv.js';
import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Trans, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';

/**
 * Solves op(A)·X = B for a triangular band matrix A, after checking that no diagonal entry is zero.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kd - (in) The diagonals of A beside the main one, in the triangle that is stored; kd ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in column j, in row kd + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kd + 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X, if INFO = 0.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `n` (4), `kd` (5), `nrhs` (6),
 *   `ldab` (8) or `ldb` (10).
 * - `i` in 1…n: A(i,i) is exactly zero. There is no solution, and `b` is unchanged.
 * @category Triangular band
 */
export function dtbtrs(
  uplo: Uplo, trans: Trans, diag: Diag, n: number, kd: number, nrhs: number, ab: Float64Array, ldab: number,
  b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const illegal = check('dtbtrs').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU')
    .size('n', n).size('kd', kd).size('nrhs', nrhs)
    .matrix('ab', ab, kd + 1, n, ldab, 'in', inHalfBand(uplo, n, kd, diag)).matrix('b', b, n, nrhs, ldb, 'out')
    .info(info);
  if (illegal || n === 0) return illegal;

  const T = bandTriangle(uplo, diag, n, kd, ab, ldab), zeroPivot = firstZeroPivot(T);
  for (let j = 0; j < nrhs && zeroPivot === 0; j++) solveTriangle(T, letter(trans), b, j * ldb);
  return report(info, zeroPivot);
}
