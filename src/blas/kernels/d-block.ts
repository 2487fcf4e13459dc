// Whole-block kernels. A block is an array, the offset of its first element, and a leading dimension.
import { isOne, ONE, type Scalar, set, ZERO } from '../../core/d-precision.js';
import { copy, fill, scaleOutput } from './d-vector.js';

/** B := A */
export function copyBlock(
  m: number, n: number, a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number,
): void {
  if (lda === m && ldb === m) copy(m * n, a, ia, 1, b, ib, 1);
  else for (let j = 0; j < n; j++) copy(m, a, ia + j * lda, 1, b, ib + j * ldb, 1);
}

/** C := beta·C, where beta = 0 overwrites even NaN. */
export function scaleBlock(m: number, n: number, beta: Scalar, c: Float64Array, ic: number, ldc: number): void {
  if (isOne(beta)) return;
  if (ldc === m) scaleOutput(m * n, beta, c, ic, 1);
  else for (let j = 0; j < n; j++) scaleOutput(m, beta, c, ic + j * ldc, 1);
}

/** Sets the columns `first` up to `end` to those of the identity. */
export function setToIdentity(m: number, first: number, end: number, a: Float64Array, ia: number, lda: number): void {
  for (let j = first; j < end; j++) {
    fill(m, ZERO, a, ia + j * lda, 1);
    set(a, ia + j * (lda + 1), ONE);
  }
}
