// What makes a factorization incomplete, after Li and Shao, "A supernodal approach to incomplete LU factorization with partial
// pivoting". A column of U loses small entries as it is stored. A supernode loses whole rows when its panel is done.
import { absolute, type int, largerReal, realsFrom, toInt, toReal } from '../../wasm/kernels/platform.js';
import { greatestAfter } from './selection.js';
import {
  BY_AREA, BY_COLUMN, BY_ROWS, DROP_RULE, DROP_TOLERANCE, DROPS_SMALL, FILL_FACTOR, FILL_TOLERANCE, INTERPOLATES, IS_DYNAMIC,
  KEPT_IN_SUPERNODES, LOWER, MEAN_COLUMN, MODIFICATION, OF_A, RELAXATION, ROW_NORM, SEEN_IN_A, SUBSCRIPTS, type Symbolic,
  TOLERANCES, UPPER, ZERO_PIVOT,
} from './state.js';
import type { Values } from './values.js';

/** The share of the fill that U may take outside the supernodes. */
const UPPER_SHARE = 0.45;
/** The values of `norm_t` and `milu_t` that are asked for by name. */
const ONE_NORM = 0, TWO_NORM = 1, PLAIN_SUM = 1, SUM_OF_SIZES = 3;

/** Entries that were dropped from a column. */
class Loss {
  re: number = 0;
  im: number = 0;
  size: number = 0;

  clear(): void {
    this.re = this.im = this.size = 0;
  }

  add(values: Values, array: int, at: int): void {
    this.re += values.read(array, at, 0);
    this.im += values.read(array, at, 1);
    this.size += sizeOf(values, array, at);
  }
}

function sizeOf(values: Values, array: int, at: int): number {
  return absolute(values.read(array, at, 0)) + absolute(values.read(array, at, 1));
}

/** For an exponent from 0 to 1. Square roots give the same bits on every host, and need no tables in WebAssembly. */
function power(base: number, exponent: number): number {
  let result = exponent < 1 ? 1.0 : base;
  for (let bit = 0, rest = exponent < 1 ? exponent : 0.0, root = base; bit < 53; bit++) {
    root = Math.sqrt(root);
    rest *= 2;
    if (rest < 1) continue;
    result *= root;
    rest -= 1;
  }
  return result;
}

function move(values: Values, array: int, from: int, to: int): void {
  values.write(array, to, values.read(array, from, 0), values.read(array, from, 1));
}

export class Dropper {
  s: Symbolic;
  values: Values;
  rule: int;
  loss: Loss = new Loss();
  /** The greatest entry in the current column of A. */
  columnSize: number = 0;

  constructor(s: Symbolic, values: Values) {
    this.s = s;
    this.values = values;
    this.rule = toInt(s.ledger[DROP_RULE]);
  }

  /** Thins column j of U, which has just been stored. */
  thinUpper(j: int): void {
    const { s, values, loss } = this, { usub, xusub, sizes, ledger } = s, start = xusub[j], count = xusub[j + 1] - start;
    this.columnSize = 0;
    for (let p = s.colbeg[j]; p < s.colend[j]; p++) this.columnSize = largerReal(this.columnSize, sizeOf(values, OF_A, p));
    ledger[SEEN_IN_A] += toReal(s.colend[j] - s.colbeg[j]);
    for (let i = 0; i < count; i++) sizes[i] = sizeOf(values, UPPER, start + i);

    const area = UPPER_SHARE * ledger[FILL_FACTOR] * ledger[SEEN_IN_A] - toReal(start);
    this.condemn(count, ledger[TOLERANCES + UPPER] * this.columnSize, this.quota(j, j + 1, area, UPPER_SHARE));
    let next = start;
    loss.clear();
    for (let i = 0; i < count; i++) {
      usub[next] = usub[start + i];
      if (sizes[i] < 0) loss.add(values, UPPER, start + i);
      else move(values, UPPER, start + i, next++);
    }
    xusub[j + 1] = next;
    this.adapt(UPPER, toReal(next - start) > area);
  }

  /** Gives the pivot of column j, which is at `at`, what U has lost; and a small value, if it is zero. */
  mendPivot(j: int, at: int): void {
    const { s, values } = this, { ledger } = s;
    this.compensate(at, 1, 0);
    if (values.size(at) !== 0) return;
    const size = this.columnSize > 0 ? this.columnSize : 1;
    values.write(LOWER, at, size * power(ledger[FILL_TOLERANCE], 1 - toReal(j) / toReal(s.n)), 0);
    ledger[ZERO_PIVOT] += 1;
  }

  /** Thins the supernodes of the panel, and closes the gaps. */
  thinSupernodes(): void {
    const { s } = this, { xsup, supno, xlsub, xlusup, end } = s;
    for (let head = s.first, rows = xlsub[head], top = xlusup[head]; head < end;) {
      const next = xsup[supno[head] + 1], nextRows = xlsub[next], nextTop = xlusup[next];
      // Up to `head`, the pointers already tell where things go. The old ones come along.
      this.thinSupernode(head, next - head, rows, top, xlsub[head + 1] - rows);
      head = next;
      rows = nextRows;
      top = nextTop;
    }
  }

  /** The supernode has `height` rows from `lsub[rows]` on, and its values from `top` on. */
  private thinSupernode(head: int, width: int, rows: int, top: int, height: int): void {
    const { s, values, loss } = this, { lsub, xlsub, xlusup, sizes, ledger } = s, below = height - width, end = head + width;
    for (let i = 0; i < below; i++) sizes[i] = this.rowSize(top + width + i, width, height);
    const share = 1 - toReal(end) / toReal(2 * s.n), square = toReal(width * width);
    const area = share * ledger[FILL_FACTOR] * this.seenUpTo(end) - ledger[KEPT_IN_SUPERNODES] - square;
    const quota = this.quota(head, end, area, 1 - UPPER_SHARE) / toReal(width);
    this.condemn(below, ledger[TOLERANCES + LOWER], largerReal(1, quota));

    let kept = 0;
    for (let i = 0; i < height; i++) if (i < width || !(sizes[i - width] < 0)) lsub[xlsub[head] + kept++] = lsub[rows + i];
    for (let k = 0, from = top; k < width; k++) {
      let to = xlusup[head + k];
      loss.clear();
      for (let i = 0; i < height; i++, from++) {
        if (i >= width && sizes[i - width] < 0) loss.add(values, LOWER, from);
        else move(values, LOWER, from, to++);
      }
      xlusup[head + k + 1] = to;
      if (kept < height) this.compensateColumn(xlusup[head + k] + k, kept - k - 1);
    }
    this.listRows(head, end, kept);
    ledger[SUBSCRIPTS] -= toReal(height - kept);
    ledger[KEPT_IN_SUPERNODES] += toReal(kept) * toReal(width);
    this.adapt(LOWER, toReal(kept) * toReal(width) - square > area);
  }

  /** Sets the pointers behind the first column's `height` rows. A later last column has its own copy, for the searches. */
  private listRows(head: int, end: int, height: int): void {
    const { s } = this, { lsub, xlsub } = s, start = xlsub[head];
    let next = start + height;
    for (let j = head + 1; j < end; j++) xlsub[j] = next;
    for (let i = end - head; i < height && end > head + 1; i++) lsub[next++] = lsub[start + i];
    xlsub[end] = next;
    s.xprune[end - 1] = next;
  }

  private rowSize(at: int, width: int, ld: int): number {
    const norm = toInt(this.s.ledger[ROW_NORM]);
    let total = 0.0;
    for (let k = 0; k < width; k++) {
      const size = this.values.size(at + k * ld);
      total = norm === ONE_NORM ? total + size : norm === TWO_NORM ? total + size * size : size > total || size !== size ? size : total;
    }
    return norm === ONE_NORM ? total / toReal(width) : norm === TWO_NORM ? Math.sqrt(total / toReal(width)) : total;
  }

  /** The entries of A in the columns before `end`, which lies in the finished panel. */
  private seenUpTo(end: int): number {
    return this.s.ledger[SEEN_IN_A] - this.entriesOfA(end, this.s.end);
  }

  private entriesOfA(first: int, end: int): number {
    let count = 0;
    for (let j = first; j < end; j++) count += this.s.colend[j] - this.s.colbeg[j];
    return toReal(count);
  }

  /** The entries that the secondary rule allows these columns in one factor, which has this `share` of a fixed allowance. */
  private quota(first: int, end: int, area: number, share: number): number {
    const { s, rule } = this, factor = share * s.ledger[FILL_FACTOR];
    if ((rule & BY_ROWS) !== 0) return factor * s.ledger[MEAN_COLUMN] * toReal(end - first);
    if ((rule & BY_COLUMN) !== 0) return factor * this.entriesOfA(first, end);
    return (rule & BY_AREA) !== 0 ? area : toReal(s.m) * toReal(end - first);
  }

  /** Of `count` sizes, makes negative those below the tolerance, and then the least of the others, until `quota` are left. */
  private condemn(count: int, tolerance: number, quota: number): void {
    const { s, rule } = this, { sizes } = s, survivors = realsFrom(sizes, count), least = (rule & DROPS_SMALL) !== 0 ? tolerance : 0;
    let left = 0;
    for (let i = 0; i < count; i++) {
      if (sizes[i] < least) sizes[i] = -1;
      else if (sizes[i] === sizes[i]) survivors[left++] = sizes[i]; // a NaN always stays
    }
    if (!(toReal(left) > quota)) return;

    const allowed = quota > 0 ? toInt(quota) : 0, interpolates = (rule & INTERPOLATES) !== 0 && allowed > 0;
    const bar = interpolates ? this.interpolatedBar(left, allowed) : greatestAfter(allowed, survivors, left);
    let ties = interpolates ? count : allowed;
    for (let i = 0; i < left; i++) ties -= survivors[i] > bar ? 1 : 0;
    for (let i = 0; i < count; i++) if (sizes[i] < bar || (sizes[i] === bar && ties-- <= 0)) sizes[i] = -1;
  }

  /** A guess at the bar that `allowed` survivors pass: their reciprocals are taken to be evenly spread. */
  private interpolatedBar(left: int, allowed: int): number {
    const { s } = this, { sizes } = s;
    let least = Infinity, greatest = 0.0;
    for (let i = 0, seen = 0; seen < left; i++) {
      if (!(sizes[i] >= 0)) continue;
      seen++;
      greatest = largerReal(greatest, sizes[i]);
      if (sizes[i] > 0 && sizes[i] < least) least = sizes[i];
    }
    const weight = toReal(allowed) / toReal(left);
    return greatest > 0 ? 1 / ((1 - weight) / greatest + weight / least) : 1;
  }

  /** The dynamic rule doubles a tolerance while its factor is over its area, and otherwise halves it. */
  private adapt(array: int, isOver: boolean): void {
    const { s } = this, { ledger } = s, tolerance = ledger[TOLERANCES + array];
    if ((this.rule & IS_DYNAMIC) === 0) return;
    ledger[TOLERANCES + array] = largerReal(ledger[DROP_TOLERANCE], isOver ? (tolerance < 0.5 ? 2 * tolerance : 1) : tolerance / 2);
  }

  /** Adds the loss, times re + im·i, to the pivot at `at`, as the kind of modification says. */
  private compensate(at: int, re: number, im: number): void {
    const { s, values, loss } = this, kind = toInt(s.ledger[MODIFICATION]), relaxation = s.ledger[RELAXATION];
    if (kind === 0 || loss.size === 0) return;
    const pivotRe = values.read(LOWER, at, 0), pivotIm = values.read(LOWER, at, 1), size = values.size(at);
    let gainRe = loss.re * re - loss.im * im, gainIm = loss.re * im + loss.im * re;
    if (kind !== PLAIN_SUM) {
      const gain = kind === SUM_OF_SIZES ? loss.size * (absolute(re) + absolute(im)) : absolute(gainRe) + absolute(gainIm);
      gainRe = size > 0 ? gain * (pivotRe / size) : gain;
      gainIm = size > 0 ? gain * (pivotIm / size) : 0;
    }
    values.write(LOWER, at, pivotRe + relaxation * gainRe, pivotIm + relaxation * gainIm);
  }

  /** The same for a loss of multipliers. The `count` that are left are divided by the new pivot in place of the old. */
  private compensateColumn(at: int, count: int): void {
    const { values } = this, re = values.read(LOWER, at, 0), im = values.read(LOWER, at, 1);
    if (this.s.ledger[MODIFICATION] === 0) return;
    this.compensate(at, re, im);
    if (values.size(at) === 0) values.write(LOWER, at, re, im);
    for (let p = at + 1; p <= at + count; p++) {
      const x = values.read(LOWER, p, 0), y = values.read(LOWER, p, 1);
      values.write(LOWER, p, x * re - y * im, x * im + y * re);
    }
    values.divideByPivot(at, count);
  }
}
