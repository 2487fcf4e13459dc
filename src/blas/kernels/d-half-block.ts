// Kernels on one triangle of a square block, diagonal included.
import { COMPLEX, fromReal, get, isOne, isZero, re, type Scalar, set } from '../../core/d-precision.js';
import { copy, scaleOutput, scalReal } from './d-vector.js';

/** B := A, in the upper or lower triangle. */
export function copyTriangle(
  upper: boolean, n: number, a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number,
): void {
  for (let j = 0; j < n; j++) {
    const first = upper ? 0 : j;
    copy(upper ? j + 1 : n - j, a, ia + first + j * lda, 1, b, ib + first + j * ldb, 1);
  }
}

/** Drops the imaginary parts of the diagonal, which a Hermitian matrix does not have. */
export function makeDiagonalReal(n: number, a: Float64Array, ia: number, lda: number): void {
  if (COMPLEX) for (let j = 0; j < n; j++, ia += lda + 1) set(a, ia, fromReal(re(get(a, ia))));
}

/**
 * C := beta·C in one triangle, where beta = 0 overwrites even NaN. If `hermitian`, beta is real, and so is the new diagonal.
 */
export function scaleTriangle(
  upper: boolean, hermitian: boolean, n: number, beta: Scalar, c: Float64Array, ldc: number,
): void {
  if (isOne(beta)) return;
  for (let j = 0; j < n; j++) {
    const count = upper ? j + 1 : n - j, column = (upper ? 0 : j) + j * ldc;
    if (hermitian && !isZero(beta)) {
      scalReal(count, re(beta), c, column, 1); // nothing leaks from the diagonal's imaginary parts
    } else scaleOutput(count, beta, c, column, 1);
  }
  if (hermitian) makeDiagonalReal(n, c, 0, ldc);
}
