import { inHalfBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Diag, letter, type Trans, type Uplo } from '../../core/flags.js';
import { bandTriangle } from '../kernels/d-storage.js';
import { solveTriangle } from '../kernels/d-trsv.js';
import { startOf } from '../kernels/d-vector.js';

/**
 * Solves a triangular band system, op(A)·x = b. There is no test for singularity or overflow.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is not read. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param k - (in) The diagonals of A beside the main one, in the triangle that is stored; k ≥ 0.
 * @param a - (in) Extent `lda × n`. The band of A: counting from 1, A(i,j) is in column j, in row k + 1 + i − j
 *   if `uplo` is `'U'`, and in row 1 + i − j if it is `'L'`.
 * @param lda - (in) The leading dimension of `a`; lda ≥ k + 1.
 * @param x - (in, out) Extent `1 + (n-1)·|incx|`. On entry, b; on exit, x.
 * @param incx - (in) The step between elements of x; not 0. If negative, the vector runs backwards.
 * @category BLAS level 2
 */
export function dtbsv(
  uplo: Uplo, trans: Trans, diag: Diag, n: number, k: number, a: Float64Array, lda: number,
  x: Float64Array, incx: number,
): void {
  if (check('dtbsv').flag('uplo', uplo, 'UL').flag('trans', trans, 'NTC').flag('diag', diag, 'NU').size('n', n)
    .size('k', k).matrix('a', a, k + 1, n, lda, 'in', inHalfBand(uplo, n, k, diag)).strided('x', x, n, incx, 'out')
    .rejected() || n === 0) return;

  solveTriangle(bandTriangle(uplo, diag, n, k, a, lda), letter(trans), x, startOf(n, incx), incx);
}
