// Brings chosen eigenvalues to the top of a Schur form.
import { setToIdentity } from '../../blas/kernels/d-block.js';
import { copyIn, copyOut, operand, roomFor } from '../../blas/wasm/d-resident-copies.js';
import { withResident } from '../../blas/wasm/d-resident.js';
import { COMPLEX } from '../../core/d-precision.js';
import { LEFT, RIGHT } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { multiplyInPlace } from '../shared/spectral/d-in-place-product.js';
import {
  type Blocks, gather, gatherByGroups, GATHERING_WINDOW, REFUSED, type RowChoice,
} from '../shared/spectral/gathering.js';
import { moveBlock } from './d-move-block.js';
import { isPair, type SchurForm } from './d-schur-form.js';

/** The order from which windows pay. */
const WORTH_WINDOWS = 96;
/** A resident copy pays from this order on, if there are this many exchanges for each row. */
const WORTH_A_COPY = COMPLEX ? 24 : WORTH_WINDOWS, WORTH_PER_ROW = 2;

/** Moves the blocks that have a selected row to the top, in their order. Returns false if an exchange was refused. */
export function gatherSelected(S: SchurForm, select: Int32Array): boolean {
  const { n, rowsQ } = S, isSelected = (k: number): boolean => select[k] !== 0;
  if (n < 2 || !useSimd(n >= WORTH_A_COPY && countExchanges(n, select) >= WORTH_PER_ROW * n)) {
    return gatherIn(S, isSelected) !== REFUSED;
  }
  const T = operand('inout', n, n, S.t, S.it, S.ldt), Q = operand('inout', rowsQ, rowsQ > 0 ? n : 0, S.q, S.iq, S.ldq);
  const iq = roomFor(T), iu = iq + roomFor(Q), side = Math.min(n, GATHERING_WINDOW);
  return withResident(iu + side * (side + Math.max(n, rowsQ)), (memory) => {
    const t = copyIn(T, memory, 0), q = copyIn(Q, memory, iq);
    const R = { n, t: memory, it: 0, ldt: t.ld, q: memory, iq, ldq: q.ld, rowsQ };
    const isDone = !useSimd(n >= WORTH_WINDOWS) ? gatherIn(R, isSelected) !== REFUSED
      : gatherByGroups(blocksOf(R), select, (top, size, isWanted) => gatherInWindow(R, top, size, isWanted, iu));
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

function blocksOf(S: SchurForm): Blocks {
  return { n: S.n, isPair: (k) => isPair(S, k) };
}

function gatherIn(S: SchurForm, isWanted: RowChoice): number {
  return gather(blocksOf(S), isWanted, (start, target) => moveBlock(S, start, target) >= 0);
}

/** T and Q lie in one array, which is free from `iu` on for the window's transformation U. */
function gatherInWindow(S: SchurForm, top: number, size: number, isWanted: RowChoice, iu: number): number {
  const { n, t, it, ldt } = S, corner = it + top * (ldt + 1), held = iu + size * size;
  setToIdentity(size, 0, size, t, iu, size);
  const count = gatherIn({ n: size, t, it: corner, ldt, q: t, iq: iu, ldq: size, rowsQ: size }, isWanted);
  multiplyInPlace(LEFT, size, n - top - size, t, iu, size, t, corner + size * ldt, ldt, t, held);
  multiplyInPlace(RIGHT, top, size, t, iu, size, t, it + top * ldt, ldt, t, held);
  multiplyInPlace(RIGHT, S.rowsQ, size, t, iu, size, t, S.iq + top * S.ldq, S.ldq, t, held);
  return count;
}
