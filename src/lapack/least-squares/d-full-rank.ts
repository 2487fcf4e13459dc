import { fullMatrix, triangleOf } from '../../blas/kernels/d-band.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { from } from '../../core/d-precision.js';
import { ADJOINT, LEFT, letter, NON_UNIT, PLAIN, UPPER } from '../../core/flags.js';
import { onAdjoint } from '../orthogonal/d-adjoint.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { applyReflectors, inColumns } from '../orthogonal/d-reflectors.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';
import { bringIntoRange, clearRows, rescale } from './d-range.js';

/** The body of gels. `tau` takes min(m, n) elements. Returns INFO. */
export function solveFullRank(
  trans: string, m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  tau: Float64Array,
): number {
  if (nrhs === 0) return 0;
  const plain = letter(trans) === 'N';
  return m >= n ? solveWithTall(!plain, m, n, nrhs, a, lda, b, ldb, tau)
    : onAdjoint('inout', m, n, a, lda, (adjoint, ld) => solveWithTall(plain, n, m, nrhs, adjoint, ld, b, ldb, tau));
}

/** For m ≥ n, solves A·X = B by least squares, or if `adjoint`, Aᴴ·X = B with the least norm. Returns INFO. */
function solveWithTall(
  adjoint: boolean, m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  tau: Float64Array,
): number {
  const scaleA = bringIntoRange(m, n, a, lda, 0);
  if (scaleA === 0) {
    clearRows(0, m, nrhs, b, ldb);
    return 0;
  }

  const Q = inColumns(m, n, a, 0, lda, tau, 0), R = triangleOf(fullMatrix(n, n, a, lda), UPPER);
  factorQr(m, n, a, 0, lda, tau, 0); // A = Q·R
  const zeroPivot = firstZeroPivot({ matrix: R, upper: UPPER, unit: NON_UNIT });
  if (zeroPivot === 0) {
    const scaleB = bringIntoRange(adjoint ? n : m, nrhs, b, ldb, 1);
    if (adjoint) {
      trsm(LEFT, UPPER, 'C', NON_UNIT, n, nrhs, a, 0, lda, b, 0, ldb); // Y = R⁻ᴴ·B
      clearRows(n, m, nrhs, b, ldb);
      applyReflectors(LEFT, PLAIN, Q, nrhs, b, 0, ldb); // X = Q·[Y; 0]
    } else {
      applyReflectors(LEFT, ADJOINT, Q, nrhs, b, 0, ldb); // [Y; residual] = Qᴴ·B
      trsm(LEFT, UPPER, 'N', NON_UNIT, n, nrhs, a, 0, lda, b, 0, ldb); // X = R⁻¹·Y
      if (scaleB !== 1) rescale(fullMatrix(m - n, nrhs, from(b, n), ldb), 1 / scaleB);
    }
    rescale(fullMatrix(adjoint ? m : n, nrhs, b, ldb), scaleA / scaleB);
  }
  rescale(R, 1 / scaleA);
  return zeroPivot;
}
