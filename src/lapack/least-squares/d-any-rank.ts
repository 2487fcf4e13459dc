import { fullMatrix, triangleOf } from '../../blas/kernels/d-band.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { from, get, set } from '../../core/d-precision.js';
import { ADJOINT, LEFT, NON_UNIT, UPPER } from '../../core/flags.js';
import { factorPivotedQr } from '../orthogonal/d-pivoted-qr.js';
import { applyReflectors, inColumns, inLastColumns } from '../orthogonal/d-reflectors.js';
import { reduceTrapezoid } from '../orthogonal/d-trapezoid.js';
import { bringIntoRange, clearRows, rescale } from './d-range.js';
import { numericalRank } from './d-rank.js';

/** The body of gelsy, by a complete orthogonal factorization. Returns the rank. */
export function solveAnyRank(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, jpvt: Int32Array,
  rcond: number, work: Float64Array,
): number {
  if (m === 0) clearRows(0, n, nrhs, b, ldb);
  if (m === 0 || n === 0 || nrhs === 0) return 0;

  const steps = Math.min(m, n), tauQ = work, tauZ = from(work, steps), spare = from(work, 2 * steps);
  const scaleA = bringIntoRange(m, n, a, lda, 1), scaleB = bringIntoRange(m, nrhs, b, ldb, 1);
  factorPivotedQr(m, n, a, lda, jpvt, tauQ); // A·P = Q·R
  const rank = numericalRank(steps, a, lda, rcond, tauZ);
  reduceTrapezoid(rank, n, a, lda, tauZ, spare); // R(1…rank, :) = [T 0]·Z

  applyReflectors(LEFT, ADJOINT, inColumns(m, steps, a, 0, lda, tauQ, 0), nrhs, b, 0, ldb); // B = Qᴴ·B
  trsm(LEFT, UPPER, 'N', NON_UNIT, rank, nrhs, a, 0, lda, b, 0, ldb); // Y = T⁻¹·B(1…rank, :)
  clearRows(rank, n, nrhs, b, ldb);
  if (rank < n) {
    applyReflectors(LEFT, ADJOINT, inLastColumns(n, rank, n - rank, a, 0, lda, tauZ, 0), nrhs, b, 0, ldb); // B = Zᴴ·[Y; 0]
  }
  for (let j = 0; j < nrhs; j++) { // X = P·B
    for (let i = 0; i < n; i++) set(work, jpvt[i] - 1, get(b, i + j * ldb));
    copy(n, work, 0, 1, b, j * ldb, 1);
  }

  rescale(fullMatrix(n, nrhs, b, ldb), scaleA / scaleB);
  rescale(fullMatrix(m - n, rank === n ? nrhs : 0, from(b, n), ldb), 1 / scaleB);
  rescale(triangleOf(fullMatrix(rank, rank, a, lda), UPPER), 1 / scaleA);
  rescale(triangleOf(fullMatrix(steps - rank, n - rank, from(a, rank * (lda + 1)), lda), UPPER), 1 / scaleA);
  return rank;
}
