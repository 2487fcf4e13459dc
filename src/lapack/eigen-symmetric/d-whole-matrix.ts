// A Hermitian matrix with both its triangles written out, so that gemm and trsm can take it.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { makeDiagonalReal } from '../../blas/kernels/d-half-block.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { conj, get, set } from '../../core/d-precision.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { spectraPayOnSimd } from '../shared/spectral/d-destination.js';

/** The columns that are mirrored side by side, so that both triangles are walked along cache lines. */
const STRIP = 16;

/** Makes the other triangle the adjoint of the `upper` or lower one, and the diagonal real. */
export function mirror(upper: boolean, n: number, a: Float64Array, ia: number, lda: number): void {
  const down = upper ? lda : 1, across = upper ? 1 : lda;
  for (let first = 0; first < n; first += STRIP) {
    for (let i = first + 1; i < n; i++) {
      for (let j = first, end = Math.min(first + STRIP, i); j < end; j++) {
        set(a, ia + j * down + i * across, conj(get(a, ia + i * down + j * across)));
      }
    }
  }
  makeDiagonalReal(n, a, ia, lda);
}

/** Lends `body` a whole copy of A, which `extra` elements follow. */
export function onWholeCopy<Result>(
  { matrix, upper }: Symmetric, extra: number, body: (a: Float64Array, lda: number) => Result,
): Result {
  const { n } = matrix, ld = goodLeadingDimension(n);
  return withScratch(spectraPayOnSimd(n, n), ld * n + extra, (a) => {
    copyBand(matrix, matrix, fullMatrix(n, n, a, ld));
    mirror(upper, n, a, 0, ld);
    return body(a, ld);
  });
}
