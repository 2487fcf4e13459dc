import { inTriangle } from '../../core/check/parts.js';
import { add, check, div, get, isZero, MINUS_ONE, mul, neg, ONE, set } from '../../core/d-precision.js';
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
  const illegal = check('dtrti2').flag('uplo', uplo, 'UL').flag('diag', diag, 'NU').size('n', n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo, diag)).info(info);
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
    const factor = unit ? MINUS_ONE : neg(get(a, diagonal));
    for (let step = 0; step < done; step++) { // trmv, written out, because a call costs more than a short column
      const k = upper ? step : done - 1 - step, own = ia + (first + k) * (lda + 1), element = mul(factor, get(a, column + k));
      const top = upper ? 0 : k + 1, end = isZero(element) ? top : upper ? k : done;
      // @unroll 2
      for (let i = top; i < end; i++) set(a, column + i, add(get(a, column + i), mul(element, get(a, own + i - k))));
      set(a, column + k, unit || isZero(element) ? element : mul(element, get(a, own)));
    }
  }
}
