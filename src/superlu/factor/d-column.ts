// Moves one finished column from the panel into the factors.
import { divideBy, swap } from '../../blas/kernels/d-vector.js';
import { abs1, get, isZero, set } from '../../core/d-precision.js';
import { EMPTY } from '../constants.js';
import type { Storage } from './d-storage.js';

/** How pivots are chosen, and what the columns so far have met and cost. */
export class Progress {
  /** The first column with a zero pivot, counted from 1; or 0. */
  zeroPivot = 0;
  /** The multiplications of the triangular solves and of the products, and the divisions. */
  solves = 0;
  products = 0;
  divisions = 0;

  /** `keepsPivots` says whether the pivots of an earlier factorization are still being tried. */
  constructor(readonly threshold: number, public keepsPivots: boolean) {}
}

/** Stores the segments of column j that lie outside its own supernode in U. */
export function storeUpper({ symbolic, panel, stride, ucol }: Storage, j: number, segments: number, progress: Progress): void {
  const { xsup, supno, xlsub, usub, xusub } = symbolic.glu, { segrep, repfnz, slotOfStep } = symbolic, column = j - symbolic.first;
  let next = xusub[j], solves = 0, products = 0;
  for (let i = 0; i < segments; i++) {
    const last = segrep[i], first = repfnz[last], head = xsup[supno[last]], width = last - first + 1;
    repfnz[last] = EMPTY;
    solves += width * (width - 1);
    products += width * (xlsub[head + 1] - xlsub[head] - (last + 1 - head));
    if (supno[last] === supno[j]) continue;
    for (let step = first; step <= last; step++, next++) {
      usub[next] = step;
      set(ucol, next, get(panel, slotOfStep[step] * stride + column));
    }
  }
  xusub[j + 1] = next;
  progress.solves += solves / 2;
  progress.products += products;
}

/** Stores the rest of column j in its supernode, picks its pivot, moves that to the diagonal, and divides. Returns the pivot's row. */
export function storeLower({ symbolic, panel, stride, lusup }: Storage, j: number, progress: Progress): number {
  const { xsup, supno, lsub, xlsub, xlusup } = symbolic.glu, { slotOf } = symbolic, column = j - symbolic.first;
  const head = xsup[supno[j]], rows = xlsub[head], height = xlsub[head + 1] - rows, diagonal = j - head, values = xlusup[j];
  xlusup[j + 1] = values + height;
  if (diagonal === 0) symbolic.subscripts += height;

  const diagonalRow = symbolic.diagonalRow[j];
  let pivot = diagonal, largest = 0, onDiagonal = EMPTY;
  for (let i = 0; i < diagonal; i++) set(lusup, values + i, get(panel, slotOf[lsub[rows + i]] * stride + column));
  for (let i = diagonal; i < height; i++) {
    const row = lsub[rows + i], value = get(panel, slotOf[row] * stride + column), size = abs1(value);
    set(lusup, values + i, value);
    if (row === diagonalRow) onDiagonal = i;
    if (size > largest) {
      largest = size;
      pivot = i;
    }
  }

  const least = progress.threshold === 0 ? 0 : progress.threshold * largest;
  if (progress.keepsPivots) {
    const earlier = positionOf(symbolic.earlierPivot[j], lsub, rows + diagonal, rows + height);
    progress.keepsPivots = earlier !== EMPTY && isAcceptable(lusup, values + earlier - rows, least);
    if (progress.keepsPivots) pivot = earlier - rows;
  }
  if (!progress.keepsPivots && onDiagonal !== EMPTY && (largest === 0 || isAcceptable(lusup, values + onDiagonal, least))) pivot = onDiagonal;

  const pivotRow = lsub[rows + pivot];
  if (pivot !== diagonal) {
    lsub[rows + pivot] = lsub[rows + diagonal];
    lsub[rows + diagonal] = pivotRow;
    swap(diagonal + 1, lusup, xlusup[head] + pivot, height, lusup, xlusup[head] + diagonal, height);
  }
  symbolic.stepOf[pivotRow] = j;
  symbolic.slotOfStep[j] = slotOf[pivotRow];

  if (isZero(get(lusup, values + diagonal))) progress.zeroPivot ||= j + 1;
  else divideBy(height - diagonal - 1, get(lusup, values + diagonal), lusup, values + diagonal + 1, 1);
  progress.divisions += height - diagonal - 1;
  return pivotRow;
}

function isAcceptable(values: Float64Array, at: number, least: number): boolean {
  const size = abs1(get(values, at));
  return size > 0 && size >= least;
}

function positionOf(row: number, lsub: Int32Array, start: number, end: number): number {
  for (let p = start; p < end; p++) if (lsub[p] === row) return p;
  return EMPTY;
}

/**
 * Symmetric pruning, after Eisenstat and Liu. A supernode that updated column j and has its pivot row passes all its
 * free rows on to that column, so later searches need only follow its other rows. Those move to the front.
 */
export function prune({ symbolic, lusup }: Storage, pivotRow: number, segments: number): void {
  const { xsup, supno, lsub, xlsub, xlusup } = symbolic.glu, { segrep, xprune, stepOf } = symbolic;
  for (let i = 0; i < segments; i++) {
    const last = segrep[i], start = xlsub[last], end = xlsub[last + 1];
    if (xprune[last] < end || supno[last] === supno[last + 1] || positionOf(pivotRow, lsub, start, end) === EMPTY) continue;
    // A supernode of one column has only one list of rows, so its values must move with them.
    const isSingle = xsup[supno[last]] === last, values = xlusup[last] - start;
    let kept = start;
    for (let p = start; p < end; p++) {
      const row = lsub[p];
      if (stepOf[row] === EMPTY) continue;
      if (p !== kept) {
        lsub[p] = lsub[kept];
        lsub[kept] = row;
        if (isSingle) swap(1, lusup, values + p, 1, lusup, values + kept, 1);
      }
      kept++;
    }
    xprune[last] = kept;
  }
}
