// Braman, Byers and Mathias, "The multishift QR algorithm. Part II: aggressive early deflation". A window at the bottom is
// brought to Schur form, which spreads its one coupling into a spike. Where the spike is negligible, an eigenvalue has
// converged, long before any subdiagonal entry shows it. The other eigenvalues are the next shifts.
import { copyWithin } from '../../blas/kernels/d-vector.js';
import { abs1, COMPLEX, conj, get, mul, re, set, ULP, ZERO } from '../../core/d-precision.js';
import { PLAIN, RIGHT } from '../../core/flags.js';
import { clearBelowSubdiagonal, hessenbergReflectors, reduceToHessenberg } from '../hessenberg/d-reduction.js';
import { applyReflectors } from '../orthogonal/d-reflectors.js';
import { moveBlock } from '../schur/d-move-block.js';
import { isPair } from '../schur/d-schur-form.js';
import { iterateWithTwoShifts } from './d-double-shift.js';
import { imaginaryPartAt, type Iterate, type Shifts, TINY } from './d-iterate.js';
import { Window } from './d-window.js';

/** Searches the last `order` rows of the block from `first` to `last`. Returns how many deflate, and adds to `shifts`. */
export function deflateEarly(H: Iterate, window: Window, first: number, last: number, order: number, shifts: Shifts[]): number {
  const { t: a, ldt } = H, { U, small, ld } = window, top = last + 1 - order, corner = H.it + top * (ldt + 1);
  const coupling = top > first ? get(a, corner - ldt) : ZERO, spike = small + 1, T = spike + ld; // T has a column before it
  const S = { n: order, t: a, it: T, ldt: ld, q: a, iq: U, ldq: ld, rowsQ: order, isWhole: true };
  for (let j = 0; j < order; j++) copyWithin(order, a, corner + j * ldt, T + j * ld);
  window.reset(order);

  const unconverged = iterateWithTwoShifts(S, 0, order), kept = sinkConverged(S, unconverged, abs1(coupling));
  collectShifts(S, unconverged, kept, shifts);
  if (kept === order && top > first) return 0;

  for (let j = 0; j < order; j++) set(a, spike + j, j < kept ? mul(coupling, conj(get(a, U + j * ld))) : ZERO);
  if (kept > 1 && top > first) {
    const core = { first: 0, end: kept + 1 }, tau = small + (order + 1) * ld;
    for (let j = 0; j <= order; j++) set(a, small + j * ld, ZERO);
    reduceToHessenberg(order + 1, core, a, small, ld, a, tau, 1);
    applyReflectors(RIGHT, PLAIN, hessenbergReflectors(core, a, small, ld, a, tau), order, a, U, ld);
    clearBelowSubdiagonal(order, a, T, ld);
  }
  if (top > first) set(a, corner - ldt, get(a, spike));
  for (let j = 0; j < order; j++) copyWithin(order, a, T + j * ld, corner + j * ldt);
  window.apply(top, last, first, last);
  return order - kept;
}

/** Tests the last block that is left, and moves it up, to row `kept`, unless it deflates. Returns the rows that do not. */
function sinkConverged(S: Iterate, kept: number, coupling: number): number {
  const { n, t, it, ldt, iq, ldq } = S;
  let end = n;
  while (kept < end) {
    const k = end - 2 >= kept && isPair(S, end - 2) ? end - 2 : end - 1;
    const size = Math.abs(re(get(t, it + k * (ldt + 1)))) + Math.abs(imaginaryPartAt(n, t, it, ldt, k)) || coupling;
    const spike = coupling * Math.max(abs1(get(t, iq + k * ldq)), abs1(get(t, iq + (end - 1) * ldq)));
    if (spike <= Math.max(TINY, ULP * size)) end = k;
    else if (moveBlock(S, k, kept) < 0) break;
    else kept += end - k;
  }
  return end;
}

/** Pairs the eigenvalues of the rows `first` up to `end`. The first are the nearest to converging. */
function collectShifts({ n, t, it, ldt }: Iterate, first: number, end: number, shifts: Shifts[]): void {
  let single: { re1: number; im1: number } | undefined;
  for (let k = first; k < end; k++) {
    const re2 = re(get(t, it + k * (ldt + 1))), im2 = imaginaryPartAt(n, t, it, ldt, k);
    if (!COMPLEX && im2 !== 0) {
      if (im2 > 0) shifts.push({ re1: re2, im1: im2, re2, im2: -im2 });
    } else if (single) {
      shifts.push({ re1: single.re1, im1: single.im1, re2, im2 });
      single = undefined;
    } else single = { re1: re2, im1: im2 };
  }
}
