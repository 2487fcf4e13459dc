// Divide and conquer for a symmetric tridiagonal matrix. Without the coupling in its middle, and with as much taken from the
// diagonal on both sides, it is two matrices; merger.ts puts that change of rank one back.
import { rotating } from '../shared/rotations/d-apply-log.js';
import { abandon, type Condensed, endOfBlock, largestIn, scaleRows, type Solver, unitFactor } from './condensed.js';
import { Merger, withMerger } from './merger.js';
import { orderAscending } from './order.js';
import { diagonalizeTridiagonal, eigenvaluesByQr } from './tridiagonal-qr.js';

/** A block this small takes the QR iteration. */
const LEAF_ORDER = 24;

export const eigenpairsByDivision: Solver = (T, wantsVectors, use) => {
  const { n } = T;
  if (!wantsVectors) {
    const failed = eigenvaluesByQr(T);
    use([]);
    return failed;
  }
  return withMerger(T, 1, (merger) => {
    let failed = largestIn(T, 0, n) < Infinity ? 0 : abandon(T);
    for (let top = 0, end; top < n && !failed; top = end) {
      end = endOfBlock(T, top, n) + 1;
      const factor = unitFactor(largestIn(T, top, end));
      scaleRows(T, top, end, factor);
      failed = conquer(T, merger, top, end);
      scaleRows(T, top, end, 1 / factor);
    }
    orderAscending(T);
    use(merger.bases);
    return failed ? 2 * n + 1 : 0; // LAPACK's code for the rows from 1 to n
  });
};

function conquer(T: Condensed, merger: Merger, first: number, end: number): number {
  const { d, e } = T, [{ array, offset, ld }] = merger.bases;
  if (end - first <= LEAF_ORDER) return diagonalizeTridiagonal(T, first, end, rotating(end - first, array, offset + first, ld));

  const split = (first + end) >> 1, strength = Math.abs(e[split - 1]), sign = Math.sign(e[split - 1]);
  d[split - 1] -= strength;
  d[split] -= strength;
  const failed = conquer(T, merger, first, split) || conquer(T, merger, split, end);
  if (failed) return failed;

  for (let j = first; j < split; j++) merger.z[j] = array[offset + split - 1 + j * ld];
  for (let j = split; j < end; j++) merger.z[j] = sign * array[offset + split + j * ld];
  merger.merge({ first, split, end, extra: 0 }, strength);
  return 0;
}
