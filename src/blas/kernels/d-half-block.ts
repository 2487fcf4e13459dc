// Kernels on one triangle of a square block, diagonal included.
import { allocate, COMPLEX, fromReal, get, re, set } from '../../core/d-precision.js';
import { copy } from './d-vector.js';

/** The order of the {@link tile}. */
export const TILE_ORDER = 32;
let kept: Float64Array | undefined;

/** Scratch for a square block of order {@link TILE_ORDER}, with any contents. There is only one. */
export function tile(): Float64Array {
  return kept ??= allocate(TILE_ORDER * TILE_ORDER);
}

/** B := A, in the upper or lower triangle. */
export function copyTriangle(upper: boolean, n: number, a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number): void {
  for (let j = 0; j < n; j++) {
    const first = upper ? 0 : j;
    copy(upper ? j + 1 : n - j, a, ia + first + j * lda, 1, b, ib + first + j * ldb, 1);
  }
}

/** Drops the imaginary parts of the diagonal, which a Hermitian matrix does not have. */
export function makeDiagonalReal(n: number, a: Float64Array, ia: number, lda: number): void {
  if (COMPLEX) for (let j = 0; j < n; j++, ia += lda + 1) set(a, ia, fromReal(re(get(a, ia))));
}
