// A symmetric matrix, of which one triangle is stored, and a vector. If `hermitian`, the other triangle is the conjugate
// of that one, and the diagonal is real. A `bandwidth` serves band storage, as in d-trsv.ts.
import { add, conjIf, fromReal, get, isZero, mul, re, type Scalar, set } from '../../core/d-precision.js';
import { makeDiagonalReal } from './d-half-block.js';
import { axpy, dot } from './d-vector.js';

/** The diagonal entry at `offset`. */
export function diagonalEntry(hermitian: boolean, a: Float64Array, offset: number): Scalar {
  return hermitian ? fromReal(re(get(a, offset))) : get(a, offset);
}

/** y += alpha·A·x */
export function symv(
  upper: boolean, hermitian: boolean, n: number, alpha: Scalar, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, bandwidth = n,
): void {
  for (let j = 0; j < n; j++) {
    const count = Math.min(bandwidth, upper ? j : n - 1 - j), first = upper ? j - count : j + 1; // the rows off the diagonal
    const column = ia + j * lda, element = get(x, ix + j * incx), at = iy + j * incy;
    const mirrored = dot(count, a, column + first, 1, x, ix + first * incx, incx, hermitian); // the column is also row j
    axpy(count, mul(alpha, element), a, column + first, 1, y, iy + first * incy, incy);
    set(y, at, add(get(y, at), mul(alpha, add(mirrored, mul(diagonalEntry(hermitian, a, column + j), element)))));
  }
}

/** A += alpha·x·xᵀ; if `hermitian`, A += alpha·x·xᴴ, for a real alpha. */
export function syr(
  upper: boolean, hermitian: boolean, n: number, alpha: Scalar, x: Float64Array, ix: number, incx: number,
  a: Float64Array, ia: number, lda: number,
): void {
  for (let j = 0; j < n; j++) {
    const factor = conjIf(get(x, ix + j * incx), hermitian), first = upper ? 0 : j;
    if (!isZero(factor)) axpy(upper ? j + 1 : n - j, mul(alpha, factor), x, ix + first * incx, incx, a, ia + first + j * lda, 1);
  }
  if (hermitian) makeDiagonalReal(n, a, ia, lda);
}
