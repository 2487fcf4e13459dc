// x = V·Σ⁺·Uᴴ·b, without U or V. The QR iteration rotates b as it would U. The rotations of V are written down, and then
// applied to the solution in reverse order. So each right-hand side costs O(n²) beyond the reduction.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { divideBy, fill } from '../../blas/kernels/d-vector.js';
import { fromReal, SAFE_MIN, ZERO } from '../../core/d-precision.js';
import { ADJOINT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { takingSigns } from '../bidiagonal/d-triplets.js';
import { onAdjoint } from '../orthogonal/d-adjoint.js';
import { rotating } from '../shared/rotations/d-apply-log.js';
import { moderate, storeSingularValues } from '../shared/spectral/d-condensed.js';
import { type Destination, withRotations } from '../shared/spectral/d-destination.js';
import { singularValuesByQr } from '../spectrum/bidiagonal-qr.js';
import type { Condensed, Doubles } from '../spectrum/condensed.js';
import { inverseOf, type LogReader } from '../spectrum/rotation-log.js';
import { vectorsOf, withBidiagonalForm } from '../svd/d-decompose.js';
import { clearRows, rescale } from './d-range.js';

/** The body of gelss and gelsd. It delivers the right singular vectors if they have a destination. Returns INFO. */
export function solveBySvd(
  m: number, n: number, nrhs: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, s: Float64Array,
  rcond: number, rank: Ref<number>, V?: Destination,
): number {
  const k = Math.min(m, n);
  rank.value = 0;
  if (m === 0) clearRows(0, n, nrhs, b, ldb);
  if (k === 0) return 0;

  return withBidiagonalForm(m, n, a, lda, (B, left, right) => {
    const [range, domain] = m < n ? [right, left] : [left, right], vectors = vectorsOf(domain, V);
    const scaleB = moderate(fullMatrix(m, nrhs, b, ldb));
    range.outer?.multiply(nrhs, b, ldb, ADJOINT);
    range.inner.multiply(nrhs, b, ldb, ADJOINT);

    const failed = withRotations(B, vectors.factor, takingSigns(B, vectors), (ofV) => onAdjoint('inout', k, nrhs, b, ldb,
      (c, ldc) => solveBidiagonal(B, m < n, nrhs, c, ldc, rcond, rank, ofV)));
    storeSingularValues(B, s);

    clearRows(k, n, nrhs, b, ldb);
    domain.inner.multiply(nrhs, b, ldb);
    domain.outer?.multiply(nrhs, b, ldb);
    const X = fullMatrix(n, nrhs, b, ldb), ratio = B.scale / scaleB, isExtreme = ratio === 0 || ratio === Infinity;
    rescale(X, isExtreme ? B.scale : ratio);
    if (isExtreme) rescale(X, 1 / scaleB);
    if (m > n && nrhs > 0) rescale(fullMatrix(m - n, nrhs, b, ldb, n), 1 / scaleB);
    return failed;
  });
}

/** Multiplies the rows of C by the pseudoinverse of B, or of Bᵀ if `transposed`. Returns INFO. */
function solveBidiagonal(
  B: Condensed, transposed: boolean, rows: number, c: Float64Array, ldc: number, rcond: number, rank: Ref<number>,
  ofV: LogReader | undefined,
): number {
  const { n, d } = B, inverses: Doubles[] = [], rotateC = rotating(rows, c, 0, ldc);
  const record: LogReader = (cells, length) => {
    inverses.push(inverseOf(cells, length));
    ofV?.(cells, length);
  };
  const failed = transposed ? singularValuesByQr(B, record, rotateC) : singularValuesByQr(B, rotateC, record);

  const negligible = Math.max(rcond * Math.abs(d[B.order[0]]), SAFE_MIN);
  for (let j = 0; j < n; j++) {
    const counts = !(Math.abs(d[j]) <= negligible);
    if (counts) divideBy(rows, fromReal(d[j]), c, j * ldc, 1);
    else fill(rows, ZERO, c, j * ldc, 1);
    rank.value += Number(counts && !failed);
  }
  for (const cells of inverses.reverse()) rotateC(cells, cells.length);
  return failed;
}
