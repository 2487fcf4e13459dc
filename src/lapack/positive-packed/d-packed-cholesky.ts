// The routines of full storage, on a packed triangle.
import { fullTriangle, type Triangle } from '../../blas/kernels/d-storage.js';
import { solveWithFactor } from '../positive-definite/d-definite.js';
import { factor } from '../positive-definite/dpotrf.js';
import { substitute } from '../positive-definite/dpotrs.js';
import { MANY_VECTORS, onUnpacked } from '../shared/packed/d-unpacked.js';

/** Overwrites A with its factor, and then B with the solution. Returns INFO. */
export function factorPacked(A: Triangle, nrhs = 0, b = A.matrix.array, ldb = 0): number {
  const { matrix: { n }, upper } = A;
  return onUnpacked('inout', A, (a, lda) => {
    const failed = factor(upper, n, a, lda);
    if (failed === 0 && nrhs > 0) substitute(fullTriangle(upper ? 'U' : 'L', 'N', n, a, lda), nrhs, b, ldb);
    return failed;
  });
}

/** B := A⁻¹·B, from the factor. */
export function solvePacked(T: Triangle, nrhs: number, b: Float64Array, ldb: number): void {
  const { n } = T.matrix;
  if (nrhs >= MANY_VECTORS) {
    onUnpacked('in', T, (a, lda) => substitute(fullTriangle(T.upper ? 'U' : 'L', 'N', n, a, lda), nrhs, b, ldb));
  } else for (let j = 0; j < nrhs && n > 0; j++) solveWithFactor(T, b, j * ldb);
}
