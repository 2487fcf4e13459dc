// Moves one finished column from the panel into the factors.
import { choose, type int, type Ints, largerReal, oneIf, toReal } from '../../wasm/kernels/platform.js';
import {
  DIVISIONS, EMPTY, KEEPS_PIVOTS, PRODUCTS, SOLVES, SUBSCRIPTS, type Symbolic, THRESHOLD, ZERO_PIVOT,
} from './state.js';
import type { Values } from './values.js';

/** Stores the segments of column j that lie outside its own supernode in U, and counts the work that all its segments took. */
export function storeUpper(s: Symbolic, values: Values, j: int, segments: int): void {
  const { xsup, supno, xlsub, usub, xusub, segrep, repfnz, slotOfStep, stride, ledger } = s, column = j - s.first;
  let next = xusub[j], solves = 0.0, products = 0.0;
  for (let i = 0; i < segments; i++) {
    const last = segrep[i], first = repfnz[last], head = xsup[supno[last]], width = last - first + 1;
    repfnz[last] = EMPTY;
    solves += toReal((width * (width - 1)) >> 1);
    products += toReal(width) * toReal(xlsub[head + 1] - xlsub[head] - (last + 1 - head));
    if (supno[last] === supno[j]) continue;
    for (let step = first; step <= last; step++, next++) {
      usub[next] = step;
      values.copyToUpper(next, slotOfStep[step] * stride + column);
    }
  }
  xusub[j + 1] = next;
  ledger[SOLVES] += solves;
  ledger[PRODUCTS] += products;
}

/** Stores the rest of column j in its supernode. Returns the place of its pivot there, counted from the supernode's top. */
export function storeLower(s: Symbolic, values: Values, j: int): int {
  const { lsub, xlsub, xlusup, slotOf, stride, ledger } = s, column = j - s.first, diagonalRow = s.diagonalRow[j];
  const head = s.xsup[s.supno[j]], rows = xlsub[head], height = xlsub[head + 1] - rows, diagonal = j - head, top = xlusup[j];
  xlusup[j + 1] = top + height;
  if (diagonal === 0) ledger[SUBSCRIPTS] += toReal(height);

  let pivot = diagonal, largest = 0.0, onDiagonal = EMPTY;
  for (let i = 0; i < diagonal; i++) values.copyToLower(top + i, slotOf[lsub[rows + i]] * stride + column);
  for (let i = diagonal; i < height; i++) {
    const row = lsub[rows + i], size = values.copyToLower(top + i, slotOf[row] * stride + column);
    onDiagonal = choose(row === diagonalRow, i, onDiagonal);
    pivot = choose(size > largest, i, pivot);
    largest = largerReal(largest, size);
  }
  if (largest === 0) for (let i = diagonal; i < height; i++) if (values.size(top + i) !== 0) return i; // a NaN must not pass for zero

  // An earlier pivot, or else the diagonal, is preferred to the largest entry if it is large enough.
  const least = ledger[THRESHOLD] === 0 ? 0.0 : ledger[THRESHOLD] * largest;
  if (ledger[KEEPS_PIVOTS] !== 0) {
    const earlier = positionOf(s.earlierPivot[j], lsub, rows + diagonal, rows + height);
    if (earlier !== EMPTY && isAcceptable(values.size(top + earlier - rows), least)) return earlier - rows;
    ledger[KEEPS_PIVOTS] = 0;
  }
  return onDiagonal !== EMPTY && (largest === 0 || isAcceptable(values.size(top + onDiagonal), least)) ? onDiagonal : pivot;
}

function isAcceptable(size: number, least: number): boolean {
  return size > 0 && size >= least;
}

function positionOf(row: int, lsub: Ints, start: int, end: int): int {
  for (let p = start; p < end; p++) if (lsub[p] === row) return p;
  return EMPTY;
}

/** Moves the pivot of column j to the diagonal of its supernode, and divides the column by it. Returns its row. */
export function eliminate(s: Symbolic, values: Values, j: int, pivot: int): int {
  const { lsub, xlusup, ledger } = s, head = s.xsup[s.supno[j]], rows = s.xlsub[head], diagonal = j - head;
  const top = xlusup[j], height = xlusup[j + 1] - top, pivotRow = lsub[rows + pivot];
  if (pivot !== diagonal) {
    lsub[rows + pivot] = lsub[rows + diagonal];
    lsub[rows + diagonal] = pivotRow;
    for (let at = xlusup[head]; at <= top; at += height) values.swap(at + pivot, at + diagonal);
  }
  s.stepOf[pivotRow] = j;
  s.slotOfStep[j] = s.slotOf[pivotRow];

  if (values.size(top + diagonal) !== 0) values.divideByPivot(top + diagonal, height - diagonal - 1);
  else if (ledger[ZERO_PIVOT] === 0) ledger[ZERO_PIVOT] = toReal(j + 1);
  ledger[DIVISIONS] += toReal(height - diagonal - 1);
  return pivotRow;
}

/**
 * Symmetric pruning, after Eisenstat and Liu. A supernode that updated a column and has its pivot row passes all its
 * free rows on to that column, so later searches need only follow its other rows. Those move to the front.
 */
export function prune(s: Symbolic, values: Values, pivotRow: int, segments: int): void {
  const { xsup, supno, lsub, xlsub, segrep, xprune, stepOf } = s;
  for (let i = 0; i < segments; i++) {
    const last = segrep[i], start = xlsub[last], end = xlsub[last + 1];
    if (xprune[last] < end || supno[last] === supno[last + 1] || positionOf(pivotRow, lsub, start, end) === EMPTY) continue;
    // A supernode of one column has only one list of rows, so its values must move with them.
    const isSingle = xsup[supno[last]] === last, offset = s.xlusup[last] - start;
    let kept = start;
    for (let p = start; p < end; p++) {
      const row = lsub[p], isPivot = stepOf[row] !== EMPTY, place = choose(isPivot, kept, p);
      lsub[p] = lsub[place];
      lsub[place] = row;
      if (isSingle) values.swap(offset + p, offset + place);
      kept += oneIf(isPivot);
    }
    xprune[last] = kept;
  }
}
