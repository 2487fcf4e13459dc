// A blocked algorithm needs a leading dimension. So packed routines that do n³ work do it on a copy in full storage.
import { halfMatrix } from '../../../blas/kernels/d-band.js';
import type { Triangle } from '../../../blas/kernels/d-storage.js';
import { goodLeadingDimension } from '../../../blas/wasm/d-resident-copies.js';
import { copyBand } from '../bands/d-band-storage.js';
import { withScratch } from '../blocking/d-scratch.js';
import { solvesPayOnSimd } from '../blocking/tuning.js';

/** The right-hand sides from which a solve repays that copy. */
export const MANY_VECTORS = 8;

/** Lends `body` the packed triangle in full storage. With `'inout'`, the result is packed again. */
export function onUnpacked<Result>(
  direction: 'in' | 'inout', { matrix, upper }: Triangle, body: (a: Float64Array, lda: number) => Result,
): Result {
  const { n } = matrix, ld = goodLeadingDimension(n);
  return withScratch(solvesPayOnSimd(n), ld * n, (a) => {
    const full = halfMatrix(upper, n, a, 0, ld);
    copyBand(matrix, matrix, full);
    const result = body(a, ld);
    if (direction === 'inout') copyBand(matrix, full, matrix);
    return result;
  });
}
