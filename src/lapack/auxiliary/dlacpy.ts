import { firstRow, partOf, rowCount } from '../../blas/kernels/d-band.js';
import { copyAliased } from '../../blas/kernels/d-vector.js';
import { check } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';

/**
 * Copies a matrix, or one of its triangles. If A and B overlap, the result is that of copying one entry after another,
 * down each column and from the first column to the last.
 *
 * @param uplo - (in) `'U'`: the upper triangle or trapezoid. `'L'`: the lower. Any other letter: all of A.
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param a - (in) Extent `lda × n`. The matrix A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param b - (out) Extent `ldb × n`. The chosen part of A; the rest is left as it is.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ m.
 * @category Auxiliary
 */
export function dlacpy(uplo: string, m: number, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number): void {
  const part = partOf(letter(uplo), m, n, a, lda);
  check('dlacpy').flag('uplo', uplo).integer('m', m).integer('n', n)
    .block('a', a, part.m, part.n, lda).block('b', b, part.m, part.n, ldb).finish();

  for (let j = 0; j < part.n && m > 0; j++) {
    copyAliased(rowCount(part, j), a, firstRow(part, j) + j * lda, 1, b, firstRow(part, j) + j * ldb, 1);
  }
}
