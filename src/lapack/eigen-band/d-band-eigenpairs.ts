import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { EPS } from '../../core/d-precision.js';
import { BY_QR, findEigenpairs } from '../eigen-tridiagonal/d-eigenpairs.js';
import { moderate } from '../shared/spectral/d-condensed.js';
import type { Destination } from '../shared/spectral/d-destination.js';
import { explicit, type Factor, identity } from '../shared/spectral/d-factor.js';
import { condensed, type Solver } from '../spectrum/condensed.js';
import { HermitianBand, onBandCopy } from './d-hermitian-band.js';

/** The body of sbtrd. */
export function reduceBand(A: Symmetric, d: Float64Array, e: Float64Array, start: Factor, Q?: Destination): void {
  onBandCopy(A, (band) => {
    band.accumulating(Q !== undefined, start, Q, () => band.tridiagonalize(d, e));
    band.storeIn(A);
  });
}

/** Puts eigenvalues of A in w, and delivers their vectors to Z, and the matrix that reduced A to Q. Returns INFO. */
export function solveBand(
  A: Symmetric, solver: Solver | typeof BY_QR, w: Float64Array, Z?: Destination, Q?: Destination,
): number {
  return onBandCopy(A, (band) => band.accumulating(Z !== undefined, identity(band.n), Q,
    () => solveReducedBand(band, 1, solver, w, Z)));
}

/** The same for a band that stands for `scale` times the user's matrix. For vectors, it must be accumulating. */
export function solveReducedBand(
  band: HermitianBand, scale: number, solver: Solver | typeof BY_QR, w: Float64Array, Z?: Destination,
): number {
  const { n, X } = band, T = condensed(n, EPS);
  T.scale = scale === 1 ? moderate(band.matrix) : scale;
  band.tridiagonalize(T.d, T.e);
  return findEigenpairs(T, X ? explicit(n, X.array, X.stride) : identity(n), solver, w, Z);
}
