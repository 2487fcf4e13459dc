// @twins z
import { type Band, firstRow, offsetOf, rowCount } from '../../blas/kernels/d-band.js';
import { WIDTH } from '../../core/d-precision.js';
import { OVERFLOW as SINGLE_OVERFLOW } from '../../core/s-machine.js';

/** Rounds A to single precision. Returns false, and stops, at an entry that is too large for it. */
export function narrow(A: Band, sa: Float32Array, ldsa: number): boolean {
  const a = A.array;
  for (let j = 0; j < A.n; j++) {
    const first = firstRow(A, j), source = offsetOf(A, first, j) * WIDTH, target = (first + j * ldsa) * WIDTH;
    for (let i = 0, cells = rowCount(A, j) * WIDTH; i < cells; i++) {
      if (Math.abs(a[source + i]) > SINGLE_OVERFLOW) return false;
      sa[target + i] = a[source + i];
    }
  }
  return true;
}

/** Copies an m×n matrix from single to double precision. */
export function widen(m: number, n: number, sa: Float32Array, ldsa: number, a: Float64Array, lda: number): void {
  for (let j = 0; j < n; j++) for (let i = 0; i < m * WIDTH; i++) a[i + j * lda * WIDTH] = sa[i + j * ldsa * WIDTH];
}

/** The cells that the argument `sa` must have. */
export function singleCells(m: number, n: number, ldsa: number): number {
  return m > 0 && n > 0 ? (ldsa * (n - 1) + m) * WIDTH : 0;
}
