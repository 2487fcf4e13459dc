// A·x = λ·B·x, A·B·x = λ·x and B·A·x = λ·x, which are the types 1, 2 and 3, in full or packed storage. The Cholesky factor
// of B turns each into a standard problem C·y = λ·y.
import { halfMatrix } from '../../blas/kernels/d-band.js';
import { makeDiagonalReal } from '../../blas/kernels/d-half-block.js';
import type { Symmetric, Triangle } from '../../blas/kernels/d-storage.js';
import { trmm, trsm } from '../../blas/kernels/d-trsm.js';
import { HERMITIAN, LEFT, NON_UNIT, RIGHT } from '../../core/flags.js';
import { solveSymmetric } from '../eigen-symmetric/d-reduction.js';
import { onWholeCopy } from '../eigen-symmetric/d-whole-matrix.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { factor } from '../positive-definite/dpotrf.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { onUnpacked } from '../shared/packed/d-unpacked.js';
import { after, type Destination } from '../shared/spectral/d-destination.js';
import type { Solver } from '../spectrum/condensed.js';

/** Lends `body` a whole matrix C, in the triangle that A has. F is the Cholesky factor, in that triangle too. */
function onStandardForm<Result>(
  itype: number, A: Symmetric, f: Float64Array, ldf: number, body: (C: Symmetric) => Result,
): Result {
  const { upper, matrix: { n } } = A, apply = itype === 1 ? trsm : trmm, startsPlain = upper === (itype !== 1);
  return onWholeCopy(A, 0, (c, ldc) => { // U⁻ᴴ·A·U⁻¹ or L⁻¹·A·L⁻ᴴ; for the other types, U·A·Uᴴ or Lᴴ·A·L
    apply(LEFT, upper, startsPlain ? 'N' : 'C', NON_UNIT, n, n, f, 0, ldf, c, 0, ldc);
    apply(RIGHT, upper, startsPlain ? 'C' : 'N', NON_UNIT, n, n, f, 0, ldf, c, 0, ldc);
    makeDiagonalReal(n, c, 0, ldc);
    return body({ matrix: halfMatrix(upper, n, c, 0, ldc), upper, hermitian: HERMITIAN });
  });
}

/** The body of sygst and spgst. */
export function reducePencil(itype: number, A: Symmetric, F: Triangle): void {
  onUnpacked('in', F, (f, ldf) => onStandardForm(itype, A, f, ldf, (C) => copyBand(A.matrix, C.matrix, A.matrix)));
}

/** The body of the drivers. B becomes its Cholesky factor. `solve` takes the standard problem. Returns INFO. */
export function solvePencil(
  itype: number, A: Symmetric, { matrix, upper }: Symmetric, solver: Solver | typeof BY_QR, w: Float64Array, Z?: Destination,
  solve = solveSymmetric,
): number {
  const { n } = matrix;
  return onUnpacked('inout', { matrix, upper, unit: NON_UNIT }, (f, ldf) => {
    const notDefinite = factor(upper, n, f, ldf);
    if (notDefinite) return n + notDefinite;
    const X = after(Z, (columns, y, ldy) => { // U⁻¹·y or L⁻ᴴ·y; for type 3, Uᴴ·y or L·y
      (itype === 3 ? trmm : trsm)(LEFT, upper, upper === (itype !== 3) ? 'N' : 'C', NON_UNIT, n, columns, f, 0, ldf, y, 0, ldy);
    });
    return Math.min(n, onStandardForm(itype, A, f, ldf, (C) => solve(C, solver, w, X)));
  });
}
