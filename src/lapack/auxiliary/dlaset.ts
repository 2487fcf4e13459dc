import { firstRow, partOf, rowCount } from '../../blas/kernels/d-band.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { check, type Scalar } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';

/**
 * Sets the diagonal of a matrix to one value, and the entries off it to another.
 *
 * @param uplo - (in) The entries off the diagonal to set. `'U'`: those above it. `'L'`: below. Any other letter: all.
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param alpha - (in) The value off the diagonal.
 * @param beta - (in) The value on the diagonal.
 * @param a - (out) Extent `lda × n`. The matrix A; entries outside the chosen part are left as they are.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @category Auxiliary
 */
export function dlaset(uplo: string, m: number, n: number, alpha: Scalar, beta: Scalar, a: Float64Array, lda: number): void {
  const part = partOf(letter(uplo), m, n, a, lda);
  check('dlaset').flag('uplo', uplo).integer('m', m).integer('n', n).scalar('alpha', alpha).scalar('beta', beta)
    .block('a', a, part.m, part.n, lda, 'out').finish();

  for (let j = 0; j < part.n && m > 0; j++) fill(rowCount(part, j), alpha, a, firstRow(part, j) + j * lda, 1);
  fill(Math.min(m, n), beta, a, 0, lda + 1);
}
