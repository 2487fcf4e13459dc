// The routines of full storage, on a packed triangle.
import { fullTriangle, type Triangle } from '../../blas/kernels/d-storage.js';
import { solveWithFactor } from '../positive-definite/d-definite.js';
import { solveInPlace } from '../positive-definite/dposv.js';
import { substitute } from '../positive-definite/dpotrs.js';
import { MANY_VECTORS, onUnpacked } from '../shared/packed/d-unpacked.js';

/** Overwrites A with its factor, and then B with the solution. Returns INFO. */
export function factorPacked(A: Triangle, nrhs = 0, b = A.matrix.array, ldb = 0): number {
  return onUnpacked('inout', A, (a, lda) => solveInPlace(A.upper ? 'U' : 'L', A.matrix.n, nrhs, a, lda, b, ldb));
}

/** B := A⁻¹·B, from the factor. */
export function solvePacked(T: Triangle, nrhs: number, b: Float64Array, ldb: number): void {
  const { n } = T.matrix;
  if (nrhs >= MANY_VECTORS) {
    onUnpacked('in', T, (a, lda) => substitute(fullTriangle(T.upper ? 'U' : 'L', 'N', n, a, lda), nrhs, b, ldb));
  } else for (let j = 0; j < nrhs && n > 0; j++) solveWithFactor(T, b, j * ldb);
}
