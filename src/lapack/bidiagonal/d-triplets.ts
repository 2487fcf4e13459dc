// Where every SVD ends, but Jacobi's.
import { scalReal } from '../../blas/kernels/d-vector.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { copyAdjoint } from '../orthogonal/d-adjoint.js';
import { storeSingularValues } from '../shared/spectral/d-condensed.js';
import { after, deliverProduct, type Destination, intoRows, withRotations } from '../shared/spectral/d-destination.js';
import { type Factor, identity } from '../shared/spectral/d-factor.js';
import { tripletsByDivision } from '../spectrum/bidiagonal-division.js';
import { singularValuesByQr } from '../spectrum/bidiagonal-qr.js';
import type { Condensed, Solver } from '../spectrum/condensed.js';
import { singularValuesAlone } from '../spectrum/dqds.js';

/** Up to this order, the QR iteration is quicker than divide and conquer. */
const QR_ORDER = 32;

/** One side of Q·B·Pᴴ: its factor, and where its singular vectors go, if they are wanted. */
export interface Vectors {
  readonly factor: Factor;
  readonly to: Destination | undefined;
}

/** The solver of gesdd and bdsdc. */
export function tripletSolver(n: number): Solver | typeof BY_QR {
  return n > QR_ORDER ? tripletsByDivision : BY_QR;
}

/** Puts the singular values of Q·B·Pᴴ in s, and delivers its singular vectors. Returns INFO. */
export function findTriplets(B: Condensed, solver: Solver | typeof BY_QR, s: Float64Array, U: Vectors, V: Vectors): number {
  const wantsVectors = U.to !== undefined || V.to !== undefined;
  if (solver) {
    return solver(B, wantsVectors, ([left, right]) => {
      deliverProduct(B, U.factor, left, U.to);
      deliverProduct(B, V.factor, right, V.to);
      storeSingularValues(B, s);
    });
  }
  const failed = !wantsVectors ? singularValuesAlone(B) : withRotations(B, U.factor, U.to,
    (left) => withRotations(B, V.factor, takingSigns(B, V), (right) => singularValuesByQr(B, left, right)));
  storeSingularValues(B, s);
  return failed;
}

/** The QR iteration leaves values of either sign. This destination negates the vectors of those that are negative. */
export function takingSigns({ n, d }: Condensed, { factor, to }: Vectors): Destination | undefined {
  return after(to, (_, q, ldq) => {
    for (let j = 0; j < n; j++) if (d[j] < 0) scalReal(factor.order, -1, q, j * ldq, 1);
  });
}

/** The rows of an n×`length` matrix, which are rotated in place. */
export function rowsInPlace(n: number, length: number, a: Float64Array, lda: number): Vectors {
  const form: Factor['form'] = (_, q, ldq) => copyAdjoint(n, length, a, lda, q, ldq);
  return { factor: { ...identity(length), form }, to: length > 0 ? intoRows(length, a, lda) : undefined };
}
