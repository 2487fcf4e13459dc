// The algorithm of Fernando and Parlett, "Accurate singular values and differential qd algorithms". It works on the squares
// q and e of a bidiagonal B, and finds the eigenvalues of BᵀB with small relative errors. Each shift is Laguerre's lower
// bound, as in von Matt, "The orthogonal qd-algorithm". Tiny pivots are dropped as in Li, Gu and Parlett, "An improved dqds
// algorithm".
import { copyInOrder, swap } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { lowerBound, singularValuesByQr } from './bidiagonal-qr.js';
import { type Condensed, type Doubles, Kept, largestIn, unitFactor } from './condensed.js';
import { orderDescending } from './order.js';

/** The transforms that a matrix may take, for each of its rows. */
const MAX_TRANSFORMS = 100;
/** Singular values that are spread wider than this leave the squares no room. */
const WIDEST_RANGE = 2 ** -180;

/** A block keeps, at its last row, the sum of its shifts with what that sum rounded away, and its next shift. */
const spaces = /* @__PURE__ */ new Kept((n) => ({
  totals: new Float64Array(n), remainders: new Float64Array(n), shifts: new Float64Array(n),
  oldQ: new Float64Array(n), oldE: new Float64Array(n),
}));
type Space = ReturnType<typeof spaces.forOrder>;

const squares = /* @__PURE__ */ new Kept((n) => ({ q: new Float64Array(n), e: new Float64Array(n) }));

/** Finds all singular values and their order, by the QR iteration where dqds does not serve. Returns INFO. */
export function singularValuesAlone(B: Condensed): number {
  const { n, d } = B, largest = largestIn(B, 0, n);
  if (n > 2 && lowerBound(B, 0, n) > WIDEST_RANGE * largest) {
    const { q, e } = squares.forOrder(n), factor = unitFactor(largest);
    for (let i = 0; i < n; i++) q[i] = (factor * d[i]) * (factor * d[i]);
    for (let i = 0; i < n - 1; i++) e[i] = (factor * B.e[i]) * (factor * B.e[i]);
    if (solveQd(n, q, e, B.eps)) {
      for (let i = 0; i < n; i++) d[i] = Math.sqrt(q[i]) / factor;
      orderDescending(B);
      return 0;
    }
  }
  return singularValuesByQr(B);
}

/** Replaces q > 0 with the eigenvalues, in no order, and overwrites e ≥ 0. Returns whether it converged. */
export function solveQd(n: number, q: Doubles, e: Doubles, eps: number): boolean {
  const space = spaces.forOrder(n), { totals, remainders, shifts } = space;
  for (let i = 0; i < n; i++) totals[i] = remainders[i] = shifts[i] = 0;
  for (let bottom = n - 1, budget = MAX_TRANSFORMS * n, lastTop = n; bottom >= 0;) {
    let top = bottom;
    while (top > 0 && e[top - 1] !== 0) top--;
    if (top >= bottom - 1) {
      if (top < bottom) solvePair(q, e, top);
      for (let i = top; i <= bottom; i++) q[i] = totals[bottom] + (remainders[bottom] + q[i]);
      bottom = top - 1;
      continue;
    }

    if (budget-- === 0) return false;
    if (top !== lastTop && 2 * q[top] < q[bottom]) reverse(q, e, top, bottom); // small eigenvalues leave at the bottom
    lastTop = top;
    const shift = shifts[bottom];
    if (transform(q, e, top, bottom, eps, space)) continue;
    shifts[bottom] = shift > eps * totals[bottom] ? shift / 4 : 0; // rounding made the bound too large
  }
  return true;
}

function solvePair(q: Doubles, e: Doubles, i: number): void {
  const half = (q[i] + e[i] - q[i + 1]) / 2;
  const greatest = (q[i] + e[i] + q[i + 1]) / 2 + modulus(half, Math.sqrt(e[i]) * Math.sqrt(q[i + 1]));
  q[i + 1] *= q[i] / greatest;
  q[i] = greatest;
}

function reverse(q: Doubles, e: Doubles, top: number, bottom: number): void {
  const half = (bottom - top + 1) >> 1;
  swap(half, q, top, 1, q, bottom, -1);
  swap((bottom - top) >> 1, e, top, 1, e, bottom - 1, -1);
}

/**
 * Takes the block's next shift from all its eigenvalues, and splits it where it can. Returns false, with q and e as they
 * were, if that leaves one negative.
 */
function transform(q: Doubles, e: Doubles, top: number, bottom: number, eps: number, space: Space): boolean {
  const { totals, remainders, shifts, oldQ, oldE } = space, shift = shifts[bottom], before = totals[bottom];
  const total = before + shift, lost = before > shift ? shift - (total - before) : before - (total - shift);
  const remainder = remainders[bottom] + lost, tinyPivot = eps * total / 2, tinyCoupling = eps * tinyPivot;

  // Of C = (B·Bᵀ)⁻¹: a diagonal entry, the squares above it, and the traces of C and C² so far
  let diagonal = 0, above = 0, trace = 0, traceOfSquare = 0, coupling = 0;
  for (let i = top, start = top, pivot = q[top] - shift; ; i++) {
    if (!(pivot >= -tinyPivot)) {
      copyInOrder(i - top, oldQ, top, 1, q, top, 1);
      copyInOrder(i - top, oldE, top, 1, e, top, 1);
      return false;
    }
    if (pivot < tinyPivot) pivot = 0;
    const next = i < bottom ? pivot + e[i] : pivot, reciprocal = 1 / next;
    oldQ[i] = q[i];
    q[i] = next;
    above = coupling * reciprocal * (above + diagonal * diagonal);
    diagonal = (1 + coupling * diagonal) * reciprocal;
    trace += diagonal;
    traceOfSquare += diagonal * diagonal + 2 * above;

    if (i < bottom) {
      const ratio = q[i + 1] / next;
      oldE[i] = e[i];
      e[i] = coupling = e[i] * ratio;
      pivot = pivot * ratio - shift;
      if (coupling > tinyCoupling && coupling * diagonal > eps * eps) continue;
      e[i] = 0;
    }
    totals[i] = total;
    remainders[i] = remainder;
    shifts[i] = laguerreBound(i + 1 - start, trace, traceOfSquare);
    if (i === bottom) return true;
    diagonal = above = trace = traceOfSquare = coupling = 0;
    start = i + 1;
  }
}

/** A lower bound on n positive numbers, from the sums of their reciprocals and of the squares of those. */
function laguerreBound(n: number, sum: number, sumOfSquares: number): number {
  const bound = n / (sum + Math.sqrt((n - 1) * Math.abs(n * sumOfSquares - sum * sum)));
  return (bound > 0 ? bound : 1 / sum || 0) * (1 - (n + 8) * 2 ** -52);
}
