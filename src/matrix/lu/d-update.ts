// Rank-one updates of L·U, where L is m×k and U is k×n. U is held transposed, so that its rows are contiguous.
// @twins z
import { gemv } from '../../blas/kernels/d-gemv.js';
import { trsv } from '../../blas/kernels/d-trsv.js';
import { axpy, copy, divideBy, fill, iamax, swap } from '../../blas/kernels/d-vector.js';
import {
  abs, add, div, get, isZero, MINUS_ONE, mul, neg, ONE, type Scalar, set, ULP, WIDTH, ZERO,
} from '../../core/d-precision.js';
import { LOWER, UNIT } from '../../core/flags.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { gatherRows } from '../storage/permutation.js';

/** The most passes of a pivoted update, and the share of x for each row of L that may be left after them. */
const MAX_PASSES = 16, NEGLIGIBLE = 16 * ULP;

/** Factors under update. L has room for one more column, and U for one more row. */
export interface Factors {
  readonly m: number;
  readonly n: number;
  readonly l: Float64Array;
  readonly ut: Float64Array;
  /** L·U = A(order, :) */
  readonly order: Int32Array;
}

/**
 * L·U += x·yᵀ by Bennett's method, which finishes a row and a column, then passes a rank-one term on to the rest.
 * Destroys x and y. Returns the index of a zero pivot that stopped it, or −1.
 */
export function updateUnpivoted({ m, n, l, ut }: Factors, x: Float64Array, y: Float64Array): number {
  for (let i = 0; i < Math.min(m, n); i++) {
    axpy(n - i, get(x, i), y, i, 1, ut, i + i * n, 1);
    if (i === m - 1) break;
    axpy(m - i - 1, neg(get(x, i)), l, i + 1 + i * m, 1, x, i + 1, 1);
    if (isZero(get(y, i))) continue;
    if (isZero(get(ut, i + i * n))) return i;
    const ratio = div(get(y, i), get(ut, i + i * n));
    axpy(m - i - 1, ratio, x, i + 1, 1, l, i + 1 + i * m, 1);
    axpy(n - i - 1, neg(ratio), ut, i + 1 + i * n, 1, y, i + 1, 1);
  }
  return -1;
}

/**
 * L·U += x·yᵀ with row exchanges. The rows of x are in the order of A's. A pass solves with L, so if L is ill conditioned it
 * misses a part of x, which the next pass takes up. Returns whether what is left is negligible.
 */
export function updatePivoted(factors: Factors, x: Float64Array, y: Float64Array): boolean {
  const sizeOf = (v: Float64Array): number => abs(get(v, iamax(factors.m, v, 0, 1))), goal = NEGLIGIBLE * factors.m * sizeOf(x);
  for (let pass = 0, rest = x; pass < MAX_PASSES; pass++) {
    rest = sweepUpAndDown(factors, rest, y);
    if (sizeOf(rest) <= goal) return true;
  }
  return false;
}

/**
 * One pass, after Kiełbasiński and Schwetlick. The sum is L·(U + w·yᵀ), where L·w = x. One sweep
 * up reduces w to its first element, and leaves U a Hessenberg matrix; one sweep down makes it triangular again.
 * Returns x − L·w.
 */
function sweepUpAndDown(factors: Factors, x: Float64Array, y: Float64Array): Float64Array {
  const { m, n, l, ut, order } = factors, k = Math.min(m, n), size = Math.min(m, k + 1), w = gatherRows(order, x, WIDTH);
  trsv(LOWER, 'N', UNIT, k, l, 0, m, w, 0, 1);
  if (m > k) extend(factors, w);
  for (let i = size - 2; i >= 0; i--) set(w, i, eliminate(factors, i, get(w, i), get(w, i + 1)));
  axpy(n, get(w, 0), y, 0, 1, ut, 0, 1);
  const rest = x.slice();
  axpy(m, neg(get(w, 0)), gatherRows(invertPermutation(order), l.subarray(0, m * WIDTH), WIDTH), 0, 1, rest, 0, 1);
  for (let i = 0; i < size - 1; i++) {
    eliminate(factors, i, get(ut, i + i * n), get(ut, i + (i + 1) * n));
    set(ut, i + (i + 1) * n, ZERO);
  }
  return rest;
}

/** A tall L does not reach every x. What it leaves of x becomes its spare column, beside a zero row of U. */
function extend(factors: Factors, x: Float64Array): void {
  const { m, n, l, ut } = factors;
  gemv('N', m - n, n, MINUS_ONE, l, n, m, x, 0, 1, x, n, 1);
  const largest = n + iamax(m - n, x, n, 1);
  exchangeRows(factors, n, largest, n);
  swap(1, x, n, 1, x, largest, 1);
  copy(m - n, x, n, 1, l, n + n * m, 1);
  if (!isZero(get(x, n))) divideBy(m - n, get(x, n), l, n + n * m, 1);
  set(l, n + n * m, ONE);
  fill(n, ZERO, ut, n * n, 1);
}

/** Combines rows i and i + 1 of U so that the pair (upper, lower) in them becomes (pivot, 0), and returns the pivot. */
function eliminate(factors: Factors, i: number, upper: Scalar, lower: Scalar): Scalar {
  if (isZero(lower)) return upper;
  const { m, n, l, ut } = factors, link = get(l, i + 1 + i * m), rival = add(mul(link, upper), lower);
  if (abs(upper) >= abs(rival)) {
    shear(factors, i, div(lower, upper));
    return upper;
  }
  shear(factors, i, neg(link)); // now L(i + 1, i) = 0, so L stays triangular under the exchange
  swap(n - i, ut, i + i * n, 1, ut, i + (i + 1) * n, 1);
  swap(m - i - 2, l, i + 2 + i * m, 1, l, i + 2 + (i + 1) * m, 1);
  exchangeRows(factors, i, i + 1, i);
  shear(factors, i, div(upper, rival));
  return rival;
}

/** U(i + 1, :) −= t·U(i, :) and L(:, i) += t·L(:, i + 1), which leaves the product as it was. */
function shear({ m, n, l, ut }: Factors, i: number, t: Scalar): void {
  axpy(n - i, neg(t), ut, i + i * n, 1, ut, i + (i + 1) * n, 1);
  axpy(m - i - 1, t, l, i + 1 + (i + 1) * m, 1, l, i + 1 + i * m, 1);
}

function exchangeRows({ m, l, order }: Factors, first: number, second: number, columns: number): void {
  swap(columns, l, first, m, l, second, m);
  [order[first], order[second]] = [order[second], order[first]];
}
