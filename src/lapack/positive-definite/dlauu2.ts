// @complex doc "entry, the factor;" as "entry, the factor, whose diagonal is real;"
import { add, conj, fromReal, get, mul, mulReal, re, set } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkTriangle } from './d-arguments.js';

/**
 * Multiplies a Cholesky factor, or its inverse, by its own transpose, one column at a time. {@link dlauum} does the
 * same faster.
 *
 * @param uplo - (in) `'U'`: the factor is an upper triangle U, and the product is U·Uᵀ. `'L'`: a lower one, and Lᵀ·L.
 * @param n - (in) The order of the factor; n ≥ 0.
 * @param a - (in, out) Extent `lda × n`. On entry, the factor; on exit, the same triangle of the product. The other
 *   triangle is left alone.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * @category Positive definite
 */
export function dlauu2(uplo: Uplo, n: number, a: Float64Array, lda: number, info?: Ref<number>): number {
  const illegal = checkTriangle('dlauu2', uplo, n, a, lda, info);
  if (!illegal) squareByColumns(letter(uplo) === 'U', n, a, 0, lda);
  return illegal;
}

/** U·Uᴴ is the sum of u·uᴴ over the columns u. Lᴴ·L is the transpose of that for U = Lᵀ, so only the strides differ. */
export function squareByColumns(upper: boolean, n: number, a: Float64Array, ia: number, lda: number): void {
  const down = upper ? 1 : lda, across = upper ? lda : 1;
  for (let j = 0; j < n; j++) {
    const u = ia + j * across, last = re(get(a, u + j * down));
    for (let k = 0; k < j; k++) {
      const factor = conj(get(a, u + k * down)), column = ia + k * across;
      for (let i = 0; i <= k * down; i += down) set(a, column + i, add(get(a, column + i), mul(get(a, u + i), factor)));
    }
    for (let i = 0; i < j * down; i += down) set(a, u + i, mulReal(get(a, u + i), last));
    set(a, u + j * down, fromReal(last * last));
  }
}
