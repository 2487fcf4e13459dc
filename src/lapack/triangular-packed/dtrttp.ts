import { halfMatrix, packedMatrix } from '../../blas/kernels/d-band.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { copyBand } from '../shared/bands/d-band-storage.js';

/**
 * Copies a triangle from full to packed storage.
 *
 * @param uplo - (in) `'U'`: the upper triangle. `'L'`: the lower.
 * @param n - (in) The order of A; n ≥ 0.
 * @param a - (in) Extent `lda × n`. The triangle of A; the other triangle is ignored.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ap - (out) Extent `n·(n+1)/2`. The columns of the triangle, one after another.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `n` (2) or `lda` (4).
 * @category Triangular packed
 */
export function dtrttp(
  uplo: Uplo, n: number, a: Float64Array, lda: number, ap: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dtrttp').flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'in', inTriangle(uplo))
    .packed('ap', ap, n, 'out').info(info);
  if (illegal) return illegal;

  const upper = letter(uplo) === 'U', full = halfMatrix(upper, n, a, 0, lda);
  copyBand(full, full, packedMatrix(upper, n, ap));
  return 0;
}
