// A Hermitian matrix in full or packed storage is reduced on a copy. With rows and columns in reverse order, an upper triangle
// is a lower one, and so are the reflectors that LAPACK keeps in it.
import { halfMatrix, offsetOf } from '../../blas/kernels/d-band.js';
import { makeDiagonalReal } from '../../blas/kernels/d-half-block.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { copy, swap } from '../../blas/kernels/d-vector.js';
import { EPS } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import { BY_QR, findEigenpairs } from '../eigen-tridiagonal/d-eigenpairs.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { blockSize, crossover } from '../shared/blocking/tuning.js';
import { moderate, takeDiagonals } from '../shared/spectral/d-condensed.js';
import { after, type Destination, spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import { condensed, type Solver } from '../spectrum/condensed.js';
import { Tridiagonalization } from './d-tridiagonalize.js';

/** Lends `body` the lower triangle of a copy of A, not yet reduced. */
function onLowerCopy<Result>(A: Symmetric, width: number, body: (reduction: Tridiagonalization) => Result): Result {
  const { n } = A.matrix;
  return withScratch(spectraPayOnSimd(n, n), Tridiagonalization.room(n, width), (a) => {
    const reduction = new Tridiagonalization(n, a, width);
    forEachColumn(A, reduction, (length, own, step, copied) => copy(length, A.matrix.array, own, step, a, copied, 1));
    makeDiagonalReal(n, a, 0, reduction.ld);
    return body(reduction);
  });
}

/** Tells where each column of the lower triangle starts in A and in the copy. */
function forEachColumn(
  { matrix, upper }: Symmetric, { n, ld }: Tridiagonalization,
  body: (length: number, own: number, step: number, copied: number) => void,
): void {
  for (let j = 0; j < n; j++) {
    const k = upper ? n - 1 - j : j;
    body(n - j, offsetOf(matrix, k, k), upper ? -1 : 1, j * (ld + 1));
  }
}

/** The columns of a panel. */
export function panelWidth(n: number): number {
  return n > crossover('SYTRD') ? Math.min(blockSize('SYTRD'), n) : 1;
}

/** The body of sytrd and sptrd. */
export function reduceInPlace(A: Symmetric, d: Float64Array, e: Float64Array, tau: Float64Array, width: number): void {
  onLowerCopy(A, width, (reduction) => {
    const { n, a, ld } = reduction;
    reduction.reduce();
    forEachColumn(A, reduction, (length, own, step, copied) => copy(length, a, copied, 1, A.matrix.array, own, step));
    copy(n - 1, a, reduction.tau, 1, tau, A.upper ? n - 2 : 0, A.upper ? -1 : 1);
    takeDiagonals(n, a, 1, ld + 1, d, e);
    if (A.upper && n > 1) {
      d.subarray(0, n).reverse();
      e.subarray(0, n - 1).reverse();
    }
  });
}

/** Puts eigenvalues of A in w, and delivers their vectors if they have a destination. A is not changed. Returns INFO. */
export function solveSymmetric(A: Symmetric, solver: Solver | typeof BY_QR, w: Float64Array, Z?: Destination): number {
  return onLowerCopy(A, panelWidth(A.matrix.n), (reduction) => {
    const { n, a, ld } = reduction, T = condensed(n, EPS);
    T.scale = moderate(halfMatrix(LOWER, n, a, 0, ld));
    reduction.reduce();
    takeDiagonals(n, a, 1, ld + 1, T.d, T.e);
    return findEigenpairs(T, reduction.Q, solver, w, A.upper ? after(Z, (columns, q, ldq) => {
      for (let j = 0; j < columns; j++) swap(n >> 1, q, j * ldq, 1, q, n - 1 + j * ldq, -1);
    }) : Z);
  });
}
