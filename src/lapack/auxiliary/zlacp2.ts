import { endRow, firstRow, partOf } from '../../blas/kernels/derived/z-band.js';
import { extentOf } from '../../core/check/parts.js';
import { letter } from '../../core/flags.js';
import { check, fromReal, set } from '../../core/z-precision.js';

/**
 * Copies a real matrix, or one of its triangles, into a complex one.
 *
 * @param uplo - (in) `'U'`: the upper triangle or trapezoid. `'L'`: the lower. Any other letter: all of A.
 * @param m - (in) The rows of A.
 * @param n - (in) The columns of A.
 * @param a - (in) Extent `lda × n`, real. The matrix A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param b - (out) Extent `ldb × n`, complex, interleaved. The chosen part of A; the rest is left as it is.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ m.
 * @category Auxiliary
 */
export function zlacp2(
  uplo: string, m: number, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
): void {
  const part = partOf(letter(uplo), m, n, a, lda), cells = extentOf(undefined, part.m, part.n, lda);
  check('zlacp2').flag('uplo', uplo).integer('m', m).integer('n', n).array('a', a, Float64Array, cells, part.m, 'in')
    .integer('lda', lda).validIf(!(lda < part.m && part.n > 1), `must be at least ${part.m}, but is ${lda}`)
    .block('b', b, part.m, part.n, ldb, 'out').finish();

  for (let j = 0; j < part.n; j++) {
    for (let i = firstRow(part, j); i < endRow(part, j); i++) set(b, i + j * ldb, fromReal(a[i + j * lda]));
  }
}
