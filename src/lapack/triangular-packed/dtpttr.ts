import { halfMatrix, packedMatrix } from '../../blas/kernels/d-band.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { copyBand } from '../shared/bands/d-band-storage.js';

/**
 * Copies a triangle from packed to full storage.
 *
 * @param uplo - (in) `'U'`: the upper triangle. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param ap - (in) Extent `n·(n+1)/2`. The columns of the triangle of A, one after another.
 * @param a - (out) Extent `lda × n`. The triangle of A; the other triangle is left as it is.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (5).
 * @category Triangular packed
 */
export function dtpttr(
  uplo: Uplo, n: number, ap: Float64Array, a: Float64Array, lda: number, info?: Ref<number>,
): number {
  const illegal = check('dtpttr').flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n)
    .matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).info(info);
  if (illegal) return illegal;

  const upper = letter(uplo) === 'U', full = halfMatrix(upper, n, a, 0, lda);
  copyBand(full, packedMatrix(upper, n, ap), full);
  return 0;
}
