// The QR iteration of Demmel and Kahan, "Accurate singular values of bidiagonal matrices", which finds each with a small
// relative error. A sweep runs from the larger end of a block to the smaller. Upward, left and right change places.
import { Rotation } from '../../blas/kernels/d-rotation.js';
import { LARGE, SMALL } from '../../core/complex.js';
import { SAFE_MIN } from '../../core/d-precision.js';
import { greater } from '../shared/norms/d-norm.js';
import { triangleSvd } from '../small/triangle-svd.js';
import {
  abandon, type Condensed, countCouplings, type Doubles, largestIn, scaleRows, unitFactor,
} from './condensed.js';
import { keepOrder, orderDescending } from './order.js';
import { type LogReader, RotationLog } from './rotation-log.js';

/** The relative size of a negligible coupling, in units of roundoff. */
const TOLERANCE = 6;
/** The rotations that a matrix may take, for each entry that it would have if it were full. */
const MAX_STEPS = 30;
const rotation = /* @__PURE__ */ new Rotation();

/** Finds all singular values, with any signs, and their order. The readers get the rotations of U and V. Returns INFO. */
export function singularValuesByQr(B: Condensed, left?: LogReader, right?: LogReader): number {
  const failed = largestIn(B, 0, B.n) < Infinity ? diagonalizeBidiagonal(B, 0, B.n, left, right) : abandon(B);
  if (failed) keepOrder(B);
  else orderDescending(B);
  return failed;
}

/** Makes the finite rows `first` up to `end` diagonal. Returns INFO. */
export function diagonalizeBidiagonal(B: Condensed, first: number, end: number, left?: LogReader, right?: LogReader): number {
  const largest = largestIn(B, first, end), factor = largest > 2 ** 960 ? 2 ** -64 : largest < 1 ? unitFactor(largest) : 1;
  const leftLog = new RotationLog(end - first, left), rightLog = new RotationLog(end - first, right);
  scaleRows(B, first, end, factor);
  const converged = end - first < 2 || iterate(B, first, end, leftLog, rightLog);
  leftLog.finish();
  rightLog.finish();
  scaleRows(B, first, end, 1 / factor);
  return converged ? 0 : countCouplings(B);
}

/** No singular value of the rows `first` up to `end` is less than this. */
export function lowerBound({ d, e }: Condensed, first: number, end: number): number {
  let mu = Math.abs(d[first]), least = mu;
  for (let i = first + 1; i < end && least > 0; i++) {
    mu = Math.abs(d[i]) * (mu / (mu + Math.abs(e[i - 1])));
    if (mu < least) least = mu;
  }
  return least / Math.sqrt(end - first);
}

function iterate(B: Condensed, first: number, end: number, left: RotationLog, right: RotationLog): boolean {
  const { d, e } = B, n = end - first, tolerance = TOLERANCE * B.eps;
  const negligible = Math.max(tolerance * lowerBound(B, first, end), n * SAFE_MIN);
  let downward = true, lastTop = end;
  for (let bottom = end - 1, budget = MAX_STEPS * (n * n + 100); bottom > first;) {
    let top = bottom, largest = Math.abs(d[bottom]);
    for (; top > first && Math.abs(e[top - 1]) > negligible; top--) {
      largest = greater(largest, greater(Math.abs(d[top - 1]), Math.abs(e[top - 1])));
    }
    if (top > first) e[top - 1] = 0;
    if (top >= bottom - 1) {
      if (top < bottom) diagonalizePair(B, top, left, right);
      bottom = top - 1;
      continue;
    }

    if (bottom < lastTop) downward = Math.abs(d[top]) >= Math.abs(d[bottom]); // a new block
    lastTop = top;
    const from = downward ? top : bottom, to = downward ? bottom : top, least = splitOrEstimate(B, from, to, tolerance);
    if (least < 0) continue;
    if ((budget -= bottom - top) < 0) return false;

    // A shift makes errors of roundoff times the largest value, which the least must be able to bear.
    const corner = downward ? bottom - 1 : top, early = downward ? right : left, late = downward ? left : right;
    const shift = 100 * n * least <= largest ? 0
      : triangleSvd.findValues(Math.abs(d[corner]), Math.abs(e[corner]), Math.abs(d[corner + 1])).low;
    if (shift === 0) sweepWithoutShift(d, e, from, to, early, late);
    else sweep(d, e, from, to, shift, early, late);
  }
  return true;
}

/** Clears a coupling that no singular value would miss, and returns −1; or else estimates the least singular value. */
function splitOrEstimate({ d, e }: Condensed, from: number, to: number, tolerance: number): number {
  const step = to > from ? 1 : -1, onward = to > from ? 0 : -1, last = to + onward - step;
  if (Math.abs(e[last]) <= tolerance * Math.abs(d[to])) {
    e[last] = 0;
    return -1;
  }
  let mu = Math.abs(d[from]), least = mu;
  for (let i = from; i !== to; i += step) {
    const coupling = Math.abs(e[i + onward]);
    if (coupling <= tolerance * mu) {
      e[i + onward] = 0;
      return -1;
    }
    mu = Math.abs(d[i + step]) * (mu / (mu + coupling));
    if (mu < least) least = mu;
  }
  return least;
}

function diagonalizePair({ d, e }: Condensed, i: number, left: RotationLog, right: RotationLog): void {
  const ofF = d[i] < 0 ? -1 : 1, ofG = e[i] < 0 ? -1 : 1, ofH = d[i + 1] < 0 ? -1 : 1;
  const pair = triangleSvd.find(ofF * d[i], ofG * e[i], ofH * d[i + 1]);
  left.add(i, i + 1, pair.leftCos, ofG * ofH * pair.leftSin);
  right.add(i, i + 1, ofF * pair.rightCos, ofG * pair.rightSin);
  d[i] = pair.high;
  d[i + 1] = ofF * ofH * pair.low;
  e[i] = 0;
}

/** Chases a bulge. Each step has an `early` rotation, on the one side, and a `late` one, on the other. */
function sweep(d: Doubles, e: Doubles, from: number, to: number, shift: number, early: RotationLog, late: RotationLog): void {
  const step = to > from ? 1 : -1, onward = to > from ? 0 : -1, earlyCells = early.cells, lateCells = late.cells;
  let diagonal = d[from], x = (diagonal - shift) * (1 + shift / diagonal), c = 1, s = 1;
  for (let i = from, p = early.begin(from, to), q = late.begin(from, to); i !== to; i += step, p += 2, q += 2) {
    const outer = s * e[i + onward], coupling = c * e[i + onward];
    let r = Math.sqrt(x * x + outer * outer);
    c = x / r;
    s = outer / r;
    if (!(r > SMALL && r < LARGE)) ({ c, s, r } = rotation.find(x, outer));
    if (i !== from) e[i + onward - step] = r;
    earlyCells[p] = c;
    earlyCells[p + 1] = s;

    const y = c * diagonal + s * coupling, beside = c * coupling - s * diagonal;
    const inner = s * d[i + step], next = c * d[i + step];
    r = Math.sqrt(y * y + inner * inner);
    c = y / r;
    s = inner / r;
    if (!(r > SMALL && r < LARGE)) ({ c, s, r } = rotation.find(y, inner));
    d[i] = r;
    lateCells[q] = c;
    lateCells[q + 1] = s;
    x = c * beside + s * next;
    diagonal = c * next - s * beside;
  }
  d[to] = diagonal;
  e[to + onward - step] = x;
}

/** With no shift, a sweep needs no subtraction, so every entry keeps its relative accuracy. */
function sweepWithoutShift(d: Doubles, e: Doubles, from: number, to: number, early: RotationLog, late: RotationLog): void {
  const step = to > from ? 1 : -1, onward = to > from ? 0 : -1;
  let earlyC = 1, lateC = 1, lateS = 0;
  for (let i = from, p = early.begin(from, to), q = late.begin(from, to); i !== to; i += step, p += 2, q += 2) {
    const { c, s, r } = rotation.find(d[i] * earlyC, e[i + onward]);
    early.cells[p] = earlyC = c;
    early.cells[p + 1] = s;
    if (i !== from) e[i + onward - step] = lateS * r;
    d[i] = rotation.find(lateC * r, d[i + step] * s).r;
    late.cells[q] = lateC = rotation.c;
    late.cells[q + 1] = lateS = rotation.s;
  }
  const last = d[to] * earlyC;
  d[to] = last * lateC;
  e[to + onward - step] = last * lateS;
}
