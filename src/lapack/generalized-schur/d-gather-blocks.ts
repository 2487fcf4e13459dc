// Brings selected blocks of a generalized Schur form to its top. In a large pair, they travel in groups through a small
// window, and gemm updates the rest. See Kressner, "Block algorithms for reordering standard and generalized Schur forms"
// (2006).
import { copyBlock, scaleBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { from, ONE, ZERO } from '../../core/d-precision.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { moveBlock } from './d-move-block.js';
import { blockOrder, continuesBlock, isSelected, type SchurPair, schurPair } from './d-pair.js';

const WINDOW = 32, GROUP = 16;
/** The order from which the window pays. */
const WORTH_A_WINDOW = 96;
const FAILED = -1;

type Choice = (row: number, order: number) => boolean;

/** Returns false if a swap was unstable. The pair is then in Schur form, but only partly reordered. */
export function gatherBlocks(P: SchurPair, select: Int32Array): boolean {
  if (P.n < WORTH_A_WINDOW) return gather(P, (row, order) => isSelected(select, row, order)) !== FAILED;
  return withScratch(P.n >= WORTH_A_WINDOW, WINDOW * (2 * WINDOW + 2 * P.n), (scratch) => gatherInGroups(P, select, scratch));
}

/** Returns the rows that the chosen blocks take. */
function gather(P: SchurPair, isChosen: Choice): number {
  let placed = 0;
  for (let row = 0, order: number; row < P.n; row += order) {
    order = blockOrder(P, P.n, row);
    if (!isChosen(row, order)) continue;
    if (moveBlock(P, row, placed) !== placed) return FAILED;
    placed += order;
  }
  return placed;
}

function gatherInGroups(P: SchurPair, select: Int32Array, scratch: Float64Array): boolean {
  // The rows above `placed` are done, and none from there up to `start` is selected. The others have not yet moved.
  for (let placed = 0, start = 0; ;) {
    const next = endOfGroup(P, select, start);
    if (next === start) return true;
    let carried = 0;
    for (let end = next; end > placed + carried; ) {
      const edge = end - WINDOW, top = edge <= placed ? placed : continuesBlock(P, edge) ? edge + 1 : edge;
      const firstCarried = end - carried;
      carried = gatherInWindow(P, top, end, scratch,
        (row, order) => top + row >= firstCarried || (top + row >= start && isSelected(select, top + row, order)));
      if (carried === FAILED || carried > GROUP + 1) return false; // too many, if A is not quasi-triangular
      end = top + carried;
    }
    placed += carried;
    start = next;
  }
}

/** The row below the next group of selected blocks. */
function endOfGroup(P: SchurPair, select: Int32Array, start: number): number {
  let end = start;
  for (let row = start, count = 0, order: number; row < P.n && count < GROUP; row += order) {
    order = blockOrder(P, P.n, row);
    if (!isSelected(select, row, order)) continue;
    count += order;
    end = row + order;
  }
  return end;
}

/** {@link gather}, in the rows from `top` up to `end`. */
function gatherInWindow(P: SchurPair, top: number, end: number, scratch: Float64Array, isChosen: Choice): number {
  const { n, a, ia, lda, b, ib, ldb, q, ldq, z, ldz } = P, w = end - top;
  const u = 0, v = WINDOW * WINDOW, factor = 2 * v, product = factor + WINDOW * n;
  setToIdentity(w, 0, w, scratch, u, w);
  setToIdentity(w, 0, w, scratch, v, w);
  const window = schurPair(w, from(a, ia + top * (lda + 1)), lda, from(b, ib + top * (ldb + 1)), ldb,
    scratch, w, from(scratch, v), w);
  const count = gather(window, isChosen);

  /** X := X·W, or Wᴴ·X, for the m×k matrix X and the W at `iw` in the scratch. */
  const update = (side: 'L' | 'R', iw: number, m: number, k: number, x: Float64Array, ix: number, ldx: number): void => {
    if (m === 0 || k === 0) return;
    copyBlock(m, k, x, ix, ldx, scratch, factor, m);
    scaleBlock(m, k, ZERO, scratch, product, m);
    if (side === 'L') gemm('C', 'N', m, k, w, ONE, scratch, iw, w, scratch, factor, m, scratch, product, m);
    else gemm('N', 'N', m, k, w, ONE, scratch, factor, m, scratch, iw, w, scratch, product, m);
    copyBlock(m, k, scratch, product, m, x, ix, ldx);
  };
  update('L', u, w, n - end, a, ia + top + end * lda, lda);
  update('L', u, w, n - end, b, ib + top + end * ldb, ldb);
  update('R', v, top, w, a, ia + top * lda, lda);
  update('R', v, top, w, b, ib + top * ldb, ldb);
  if (q) update('R', u, n, w, q, top * ldq, ldq);
  if (z) update('R', v, n, w, z, top * ldz, ldz);
  return count;
}
