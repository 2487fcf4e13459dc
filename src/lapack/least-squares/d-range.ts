// The least-squares drivers move a matrix away from overflow and underflow by a power of two, which loses no digit.
import { type Band, firstRow, fullMatrix, offsetOf, rowCount } from '../../blas/kernels/d-band.js';
import { fill, scalReal } from '../../blas/kernels/d-vector.js';
import { ULP, ZERO } from '../../core/d-precision.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { isModerate } from '../shared/scaling/d-equilibrate.js';

/** A := factor·A */
export function rescale(A: Band, factor: number): void {
  for (let j = 0; j < A.n && factor !== 1; j++) scalReal(rowCount(A, j), factor, A.array, offsetOf(A, firstRow(A, j), j), 1);
}

/** Scales an m×n matrix whose entries are extreme. Returns the factor: usually 1, and `ifZero` for a matrix of zeros. */
export function bringIntoRange(m: number, n: number, a: Float64Array, lda: number, ifZero: number): number {
  const A = fullMatrix(m, n, a, lda), largest = largestEntry(A);
  if (largest === 0) return ifZero;
  const factor = isModerate(largest) ? 1 : largest < 1 ? 1 / (ULP * ULP) : ULP * ULP;
  rescale(A, factor);
  return factor;
}

/** Sets the rows `first` up to `end` of B to zero. */
export function clearRows(first: number, end: number, nrhs: number, b: Float64Array, ldb: number): void {
  for (let j = 0; j < nrhs; j++) fill(end - first, ZERO, b, first + j * ldb, 1);
}
