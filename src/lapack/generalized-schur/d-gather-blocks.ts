// Brings selected blocks of a generalized Schur form to its top.
import { setToIdentity } from '../../blas/kernels/d-block.js';
import { from } from '../../core/d-precision.js';
import { LEFT, RIGHT } from '../../core/flags.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { multiplyInPlace } from '../shared/spectral/d-in-place-product.js';
import {
  type Blocks, gather, gatherByGroups, GATHERING_WINDOW, REFUSED, type RowChoice,
} from '../shared/spectral/gathering.js';
import { moveBlock } from './d-move-block.js';
import { blockOrder, type SchurPair, schurPair } from './d-pair.js';

/** The order from which windows pay. */
const WORTH_WINDOWS = 96;

/** Returns false if a swap was unstable. The pair is then in Schur form, but only partly reordered. */
export function gatherBlocks(P: SchurPair, select: Int32Array): boolean {
  if (P.n < WORTH_WINDOWS) return gatherIn(P, (row) => select[row] !== 0) !== REFUSED;
  return withScratch(P.n >= WORTH_WINDOWS, GATHERING_WINDOW * (2 * GATHERING_WINDOW + P.n), (scratch) =>
    gatherByGroups(blocksOf(P), select, (top, size, isWanted) => gatherInWindow(P, top, size, isWanted, scratch)));
}

function blocksOf(P: SchurPair): Blocks {
  return { n: P.n, isPair: (k) => blockOrder(P, P.n, k) === 2 };
}

function gatherIn(P: SchurPair, isWanted: RowChoice): number {
  return gather(blocksOf(P), isWanted, (start, target) => moveBlock(P, start, target) === target);
}

/** The scratch holds the window's left and right transformations, U and V. */
function gatherInWindow(P: SchurPair, top: number, w: number, isWanted: RowChoice, scratch: Float64Array): number {
  const { n, a, ia, lda, b, ib, ldb, q, ldq, z, ldz } = P, end = top + w, U = 0, V = w * w, held = 2 * w * w;
  setToIdentity(w, 0, w, scratch, U, w);
  setToIdentity(w, 0, w, scratch, V, w);
  const window = schurPair(w, from(a, ia + top * (lda + 1)), lda, from(b, ib + top * (ldb + 1)), ldb,
    scratch, w, from(scratch, V), w);
  const count = gatherIn(window, isWanted);
  multiplyInPlace(LEFT, w, n - end, scratch, U, w, a, ia + top + end * lda, lda, scratch, held);
  multiplyInPlace(LEFT, w, n - end, scratch, U, w, b, ib + top + end * ldb, ldb, scratch, held);
  multiplyInPlace(RIGHT, top, w, scratch, V, w, a, ia + top * lda, lda, scratch, held);
  multiplyInPlace(RIGHT, top, w, scratch, V, w, b, ib + top * ldb, ldb, scratch, held);
  if (q) multiplyInPlace(RIGHT, n, w, scratch, U, w, q, top * ldq, ldq, scratch, held);
  if (z) multiplyInPlace(RIGHT, n, w, scratch, V, w, z, top * ldz, ldz, scratch, held);
  return count;
}
