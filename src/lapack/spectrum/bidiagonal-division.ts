// Divide and conquer for an upper bidiagonal matrix. Without its middle row it is two matrices, of which the upper has an
// `extra` column; merger.ts puts that row back. The last right singular vector of such a matrix spans its null space.
import { Rotation } from '../../blas/kernels/d-rotation.js';
import { scal } from '../../blas/kernels/d-vector.js';
import { rotating } from '../shared/rotations/d-apply-log.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { diagonalizeBidiagonal } from './bidiagonal-qr.js';
import { abandon, type Basis, type Condensed, largestIn, scaleRows, type Solver, unitFactor } from './condensed.js';
import { singularValuesAlone } from './dqds.js';
import { Merger, withMerger } from './merger.js';
import { orderDescending } from './order.js';

/** A block this small takes the QR iteration. */
const LEAF_ORDER = 16;
/** In the scaled matrix, a middle row below this is left out. Its reciprocal might overflow. */
const NEGLIGIBLE = 1e-100;
const rotation = /* @__PURE__ */ new Rotation();

export const tripletsByDivision: Solver = (B, wantsVectors, use) => {
  const { n } = B;
  if (!wantsVectors) {
    const failed = singularValuesAlone(B);
    use([]);
    return failed;
  }
  return withMerger(B, 2, (merger) => {
    const largest = largestIn(B, 0, n), factor = largest < Infinity ? unitFactor(largest) : 1;
    scaleRows(B, 0, n, factor);
    const failed = largest < Infinity ? conquer(B, merger, 0, n, 0) : abandon(B);
    scaleRows(B, 0, n, 1 / factor);
    orderDescending(B);
    use(merger.bases);
    return failed ? 1 : 0;
  });
};

function conquer(B: Condensed, merger: Merger, first: number, end: number, extra: number): number {
  if (end - first <= LEAF_ORDER) return solveLeaf(B, merger.bases, first, end, extra);
  const middle = (first + end) >> 1, alpha = B.d[middle], beta = B.e[middle];
  const failed = conquer(B, merger, first, middle, 1) || conquer(B, merger, middle + 1, end, extra);
  if (failed) return failed;

  const { z, bases: [, { array, offset, ld }] } = merger, strength = Math.max(Math.abs(alpha), Math.abs(beta));
  B.d[middle] = 0;
  if (strength < NEGLIGIBLE) return 0;
  for (let j = first; j <= middle; j++) z[j] = alpha / strength * array[offset + middle + j * ld];
  for (let j = middle + 1; j < end + extra; j++) z[j] = beta / strength * array[offset + middle + 1 + j * ld];
  if (extra) { // of the two null vectors, one remains
    const { c, s, r } = rotation.find(z[middle], z[end]);
    rotateColumns(end + 1 - first, array, offset + first + middle * ld, offset + first + end * ld, c, s);
    z[middle] = r;
  }
  merger.merge({ first, split: middle + 1, end, extra }, strength);
  return 0;
}

function solveLeaf(B: Condensed, [U, V]: readonly Basis[], first: number, end: number, extra: number): number {
  const { d, e } = B, n = end - first;
  const left = rotating(n, U.array, U.offset + first, U.ld), right = rotating(n + extra, V.array, V.offset + first, V.ld);
  for (let i = end - 1, outside = extra ? e[i] : 0; i >= first && outside !== 0; i--) { // chase the extra column out
    const { c, s, r } = rotation.find(d[i], outside);
    rotateColumns(n + 1, V.array, V.offset + first + i * V.ld, V.offset + first + end * V.ld, c, s);
    d[i] = r;
    if (i === first) break;
    outside = -s * e[i - 1];
    e[i - 1] *= c;
  }
  const failed = diagonalizeBidiagonal(B, first, end, left, right);
  for (let j = first; j < end; j++) {
    if (d[j] < 0) scal(n, -1, U.array, U.offset + first + j * U.ld, 1);
    d[j] = Math.abs(d[j]);
  }
  return failed;
}
