// Brings chosen eigenvalues to the top of a Schur form. In a large one, a group of them travels in a window, whose exchanges
// reach the rest of T and Q by gemm. See Kressner, "Block algorithms for reordering standard and generalized Schur forms" (2006).
import { copyBlock, scaleBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { copyIn, copyOut, operand, roomFor } from '../../blas/wasm/d-resident-copies.js';
import { withResident } from '../../blas/wasm/d-resident.js';
import { COMPLEX, ONE, ZERO } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { moveBlock } from './d-move-block.js';
import { isPair, type SchurForm } from './d-schur-form.js';

/** The rows of a group, and of its window. Each may be one more, so as not to split a pair. */
const GROUP = 24, WINDOW = 2 * GROUP;
/** The order from which windows pay. */
const WORTH_WINDOWS = 96;
/** A resident copy pays from this order on, if there are this many exchanges for each row. */
const WORTH_A_COPY = COMPLEX ? 24 : WORTH_WINDOWS, WORTH_PER_ROW = 2;
/** In the place of a row or a count: an exchange was refused. */
const REFUSED = -1;

/** Moves the blocks that have a selected row to the top, in their order. Returns false if an exchange was refused. */
export function gatherSelected(S: SchurForm, select: Int32Array): boolean {
  const { n, rowsQ } = S, isSelected = (k: number): boolean => select[k] !== 0;
  if (n < 2 || !useSimd(n >= WORTH_A_COPY && countExchanges(n, select) >= WORTH_PER_ROW * n)) {
    return gather(S, isSelected) !== REFUSED;
  }
  const T = operand('inout', n, n, S.t, S.it, S.ldt), Q = operand('inout', rowsQ, rowsQ > 0 ? n : 0, S.q, S.iq, S.ldq);
  const iq = roomFor(T), iu = iq + roomFor(Q), side = Math.min(n, WINDOW + 1);
  return withResident(iu + side * (side + Math.max(n, rowsQ)), (memory) => {
    const t = copyIn(T, memory, 0), q = copyIn(Q, memory, iq);
    const copy: SchurForm = { n, t: memory, it: 0, ldt: t.ld, q: memory, iq, ldq: q.ld, rowsQ };
    const isDone = useSimd(n >= WORTH_WINDOWS) ? gatherByGroups(copy, select, iu) : gather(copy, isSelected) !== REFUSED;
    copyOut(t, T);
    copyOut(q, Q);
    return isDone;
  });
}

/** How often a selected row passes another. */
function countExchanges(n: number, select: Int32Array): number {
  let exchanges = 0;
  for (let k = 0, others = 0; k < n; k++) {
    if (select[k] !== 0) exchanges += others;
    else others++;
  }
  return exchanges;
}

/** Moves the chosen blocks to the top, one at a time. Returns how many rows they have. */
function gather(S: SchurForm, isChosen: (row: number) => boolean): number {
  let placed = 0;
  for (let k = 0, order; k < S.n; k += order) {
    order = isPair(S, k) ? 2 : 1;
    if (!isChosen(k) && !isChosen(k + order - 1)) continue;
    if (k > placed && moveBlock(S, k, placed) < 0) return REFUSED;
    placed += order;
  }
  return placed;
}

/** T and Q lie in one array, which is free from `free` on. */
function gatherByGroups(S: SchurForm, select: Int32Array, free: number): boolean {
  for (let placed = 0, first = 0; first < S.n;) {
    let count = 0, end = first;
    for (let k = first, order; k < S.n && count < GROUP; k += order) {
      order = isPair(S, k) ? 2 : 1;
      if (select[k] === 0 && select[k + order - 1] === 0) continue;
      count += order;
      end = k + order;
    }
    if (count === 0) break;
    if (placed + count < end && !raiseGroup(S, select, first, end, placed, free)) return false;
    placed += count;
    first = end;
  }
  return true;
}

/** Moves the selected blocks from row `first` up to `end` so that they start at row `placed`. */
function raiseGroup(S: SchurForm, select: Int32Array, first: number, end: number, placed: number, free: number): boolean {
  for (let top = end, carried = 0; top > placed; end = top + carried) {
    top = Math.max(placed, end - WINDOW);
    if (top > placed && isPair(S, top - 1)) top--;
    // The rows carried so far lie at the bottom of the window. Above them, `select` still holds from `first` on.
    const start = top, firstCarried = end - carried;
    const isChosen = (k: number): boolean => start + k >= firstCarried || (start + k >= first && select[start + k] !== 0);
    carried = gatherInWindow(S, top, end - top, isChosen, free);
    if (carried === REFUSED || carried > GROUP + 1) return false; // a group grows only if T is no Schur form
  }
  return true;
}

/** {@link gather} on a diagonal block, whose transformation U is then applied to the rest. */
function gatherInWindow(S: SchurForm, top: number, size: number, isChosen: (row: number) => boolean, iu: number): number {
  const { n, t, it, ldt } = S, corner = it + top * (ldt + 1), held = iu + size * size;
  setToIdentity(size, 0, size, t, iu, size);
  const count = gather({ n: size, t, it: corner, ldt, q: t, iq: iu, ldq: size, rowsQ: size }, isChosen);

  const takeOut = (rows: number, columns: number, at: number, ld: number): void => {
    copyBlock(rows, columns, t, at, ld, t, held, rows);
    scaleBlock(rows, columns, ZERO, t, at, ld);
  };
  const transformColumns = (rows: number, at: number, ld: number): void => {
    takeOut(rows, size, at, ld);
    gemm('N', 'N', rows, size, size, ONE, t, held, rows, t, iu, size, t, at, ld);
  };
  const right = corner + size * ldt, columns = n - top - size;
  takeOut(size, columns, right, ldt);
  gemm('C', 'N', size, columns, size, ONE, t, iu, size, t, held, size, t, right, ldt);
  transformColumns(top, it + top * ldt, ldt);
  transformColumns(S.rowsQ, S.iq + top * S.ldq, S.ldq);
  return count;
}
