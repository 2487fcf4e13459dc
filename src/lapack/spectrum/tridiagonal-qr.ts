// The implicit QR iteration with Wilkinson's shift, for a symmetric tridiagonal matrix. See Parlett, "The symmetric
// eigenvalue problem", chapter 8. A sweep runs from the `far` end of a block to the `near` one, where eigenvalues emerge.
// The near end is the smaller, which suits a graded matrix.
import { Rotation } from '../../blas/kernels/d-rotation.js';
import { SMALL } from '../../core/complex.js';
import { SAFE_MIN } from '../../core/d-precision.js';
import { symmetricPair } from '../small/symmetric-pair.js';
import {
  abandon, type Condensed, countCouplings, type Doubles, endOfBlock, largestIn, scaleRows, unitFactor,
} from './condensed.js';
import { keepOrder, orderAscending } from './order.js';
import { type LogReader, RotationLog } from './rotation-log.js';

/** The sweeps that a block may take, for each of its rows. */
const MAX_SWEEPS = 30;
const rotation = /* @__PURE__ */ new Rotation();

/** Finds all eigenvalues and their order. The `reader` gets the rotations; without one, it is quicker. Returns INFO. */
export function eigenvaluesByQr(T: Condensed, reader?: LogReader): number {
  const failed = largestIn(T, 0, T.n) < Infinity ? diagonalizeTridiagonal(T, 0, T.n, reader) : abandon(T);
  if (failed) keepOrder(T);
  else orderAscending(T);
  return failed;
}

/** Makes the finite rows `first` up to `end` diagonal. Returns INFO. */
export function diagonalizeTridiagonal(T: Condensed, first: number, end: number, reader?: LogReader): number {
  const { d, e } = T, log = reader && new RotationLog(end - first, reader);
  let converged = true;
  for (let top = first, bottom; top < end && converged; top = bottom + 1) {
    bottom = endOfBlock(T, top, end);
    if (bottom === top) continue;

    const factor = unitFactor(largestIn(T, top, bottom + 1)), upward = Math.abs(d[top]) <= Math.abs(d[bottom]);
    scaleRows(T, top, bottom + 1, factor);
    for (let i = top; i < bottom && !log; i++) e[i] *= e[i];
    converged = upward ? iterate(T, top, bottom, log) : iterate(T, bottom, top, log);
    for (let i = top; i < bottom && !log && !converged; i++) e[i] = Math.sqrt(e[i]);
    scaleRows(T, top, bottom + 1, 1 / factor);
  }
  log?.finish();
  return converged ? 0 : countCouplings(T);
}

/** Works on the block from `near` to `limit`. Without a log, `e` holds squares. Returns whether it converged. */
function iterate(T: Condensed, near: number, limit: number, log: RotationLog | undefined): boolean {
  const { d, e } = T, tolerance = T.eps * T.eps;
  const step = limit > near ? 1 : -1, onward = limit > near ? 0 : -1; // e[i + onward] joins the rows i and i + step
  for (let budget = MAX_SWEEPS * (Math.abs(limit - near) + 1); near !== limit;) {
    let far = near;
    for (; far !== limit; far += step) {
      const coupling = e[far + onward];
      if ((log ? coupling * coupling : coupling) > tolerance * Math.abs(d[far] * d[far + step]) + SAFE_MIN) continue;
      e[far + onward] = 0;
      break;
    }
    if (far === near) {
      near += step;
      continue;
    }

    const coupling = log ? e[near + onward] : Math.sqrt(e[near + onward]);
    if (far === near + step) {
      const { major, minor, cos, sin } = symmetricPair.find(d[far], coupling, d[near]);
      d[far] = major;
      d[near] = minor;
      e[near + onward] = 0;
      log?.add(far, near, cos, sin);
      continue;
    }
    if (budget-- === 0) return false;
    const half = (d[near + step] - d[near]) / 2, radius = Math.sqrt(half * half + coupling * coupling);
    const shift = d[near] - coupling * (coupling / (half < 0 ? half - radius : half + radius));
    if (log) sweep(d, e, far, near, shift, log);
    else sweepWithoutRoots(d, e, far, near, shift);
  }
  return true;
}

/** Chases a bulge from the one end to the other. */
function sweep(d: Doubles, e: Doubles, from: number, to: number, shift: number, log: RotationLog): void {
  const step = to > from ? 1 : -1, onward = to > from ? 0 : -1, { cells } = log;
  let diagonal = d[from], x = diagonal - shift, c = 1, s = 1;
  for (let i = from, at = log.begin(from, to); i !== to; i += step, at += 2) {
    const bulge = s * e[i + onward], coupling = c * e[i + onward], next = d[i + step];
    let r = Math.sqrt(x * x + bulge * bulge);
    c = x / r;
    s = bulge / r;
    if (!(r > SMALL)) ({ c, s, r } = rotation.find(x, bulge));
    if (i !== from) e[i + onward - step] = r;

    const t = (next - diagonal) * s + 2 * coupling * c;
    d[i] = diagonal + s * t;
    diagonal = next - s * t;
    x = c * t - coupling;
    cells[at] = c;
    cells[at + 1] = s;
  }
  d[to] = diagonal;
  e[to + onward - step] = x;
}

/** The same in the form of Pal, Walker and Kahan, where `squares` are those of the couplings, and c and s squares too. */
function sweepWithoutRoots(d: Doubles, squares: Doubles, from: number, to: number, shift: number): void {
  const step = to > from ? 1 : -1, onward = to > from ? 0 : -1;
  let gamma = d[from] - shift, p = gamma * gamma, c = 1, s = 0;
  for (let i = from; i !== to; i += step) {
    const square = squares[i + onward], r = p + square, next = d[i + step], lastC = c, lastGamma = gamma;
    if (i !== from) squares[i + onward - step] = s * r;
    c = p / r;
    s = square / r;
    gamma = c * (next - shift) - s * lastGamma;
    d[i] = lastGamma + (next - gamma);
    p = c > SMALL ? gamma * gamma * (r / p) : c > 0 ? gamma * (gamma / c) : lastC * square;
  }
  squares[to + onward - step] = s * p;
  d[to] = shift + gamma;
}
