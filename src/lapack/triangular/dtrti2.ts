import { trmv } from '../../blas/kernels/d-trmv.js';
import { scal } from '../../blas/kernels/d-vector.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, div, get, MINUS_ONE, neg, ONE, set } from '../../core/d-precision.js';
import { type Diag, letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Inverts a triangular matrix, one column at a time, with no test for singularity. {@link dtrtri} is faster, and tests.
 *
 * @param uplo - (in) `'U'`: A is upper triangular. `'L'`: lower.
 * @param diag - (in) `'U'`: A has a unit diagonal, which is neither read nor written. `'N'`: the diagonal is stored.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the triangle of A; on exit, that of A⁻¹. The other is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `diag` (2), `n` (3) or `lda` (5).
 * @category Triangular
 */
export function dtrti2(uplo: Uplo, diag: Diag, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  const illegal = check('dtrti2').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo, diag)).info(info);
  if (illegal) return illegal;

  invertByColumns(letter(uplo) === 'U', letter(diag) === 'U', n, a, 0, lda);
  return 0;
}

/** Starts in the corner where a column has one entry. Each further column is −T⁻¹·a / A(j,j), with T⁻¹ the part done. */
export function invertByColumns(upper: boolean, unit: boolean, n: number, a: Float64Array, ia: number, lda: number): void {
  for (let done = 0; done < n; done++) {
    const j = upper ? done : n - 1 - done, first = upper ? 0 : j + 1;
    const diagonal = ia + j + j * lda, column = ia + first + j * lda;
    if (!unit) set(a, diagonal, div(ONE, get(a, diagonal)));
    trmv(upper, 'N', unit, done, a, ia + first + first * lda, lda, a, column, 1);
    scal(done, unit ? MINUS_ONE : neg(get(a, diagonal)), a, column, 1);
  }
}
