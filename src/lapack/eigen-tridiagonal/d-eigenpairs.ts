// Where every symmetric eigenproblem ends.
import { letter } from '../../core/flags.js';
import { fromDiagonals, storeCouplings, storeValues } from '../shared/spectral/d-condensed.js';
import { columnsIf, deliverProduct, type Destination, withRotations } from '../shared/spectral/d-destination.js';
import { explicit, type Factor, identity } from '../shared/spectral/d-factor.js';
import type { Condensed, Solver } from '../spectrum/condensed.js';
import { eigenpairsByDivision } from '../spectrum/tridiagonal-division.js';
import { eigenvaluesByQr } from '../spectrum/tridiagonal-qr.js';

/** In place of a solver, this asks for the QR iteration, which rotates the columns of Q itself. */
export const BY_QR = undefined;
/** Up to this order, the QR iteration is quicker than divide and conquer. */
const QR_ORDER = 40;

/** The solver of the drivers that end in d. */
export function byDivision(n: number): Solver | typeof BY_QR {
  return n > QR_ORDER ? eigenpairsByDivision : BY_QR;
}

/** Puts the eigenvalues of Q·T·Qᴴ in w, and delivers its eigenvectors if they have a destination. Returns INFO. */
export function findEigenpairs(
  T: Condensed, Q: Factor, solver: Solver | typeof BY_QR, w: Float64Array, Z: Destination | undefined,
): number {
  if (solver) {
    return solver(T, Z !== undefined, ([Y]) => {
      deliverProduct(T, Q, Y, Z);
      storeValues(T, w);
    });
  }
  const failed = withRotations(T, Q, Z, (reader) => eigenvaluesByQr(T, reader));
  storeValues(T, w);
  return failed;
}

/** The body of steqr and stedc. With `compz` = 'V', z holds Q on entry. Returns INFO. */
export function solveInPlace(
  solver: Solver | typeof BY_QR, compz: string, n: number, d: Float64Array, e: Float64Array, z: Float64Array, ldz: number,
): number {
  const T = fromDiagonals(n, d, e);
  return storeCouplings(findEigenpairs(T, startingFactor(compz, n, z, ldz), solver, d, columnsIf(compz, n, z, ldz)), T, e);
}

export function startingFactor(compz: string, n: number, z: Float64Array, ldz: number): Factor {
  return letter(compz) === 'V' ? explicit(n, z, ldz) : identity(n);
}
