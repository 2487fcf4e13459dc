// Between a routine's own arrays and the condensed matrix, which is in double precision.
import type { Band } from '../../../blas/kernels/d-band.js';
import { EPS, get, OVERFLOW, re, ROOT_MAX, ULP } from '../../../core/d-precision.js';
import { rescale } from '../../least-squares/d-range.js';
import { type Condensed, condensed, type Doubles, unitFactor } from '../../spectrum/condensed.js';
import { largestEntry } from '../norms/d-norm.js';

/** A matrix is scaled unless its largest entry lies within this factor of 1. */
const MODERATE = ROOT_MAX * ULP;

/** Scales A by a power of two, if its entries are extreme, and returns that. A large matrix shrinks no more than it must. */
export function moderate(A: Band, largest = largestEntry(A)): number {
  if (!(largest > MODERATE || largest < 1 / MODERATE) || largest === 0) return 1;
  const factor = largest < 1 ? unitFactor(largest) : unitFactor(Math.min(largest, OVERFLOW) / MODERATE);
  rescale(A, factor);
  return factor;
}

/** The matrix with the real diagonals d and e. */
export function fromDiagonals(n: number, d: Float64Array, e: Float64Array): Condensed {
  const T = condensed(n, EPS);
  for (let i = 0; i < n; i++) T.d[i] = d[i];
  for (let i = 0; i < n - 1; i++) T.e[i] = e[i];
  return T;
}

/** Takes the real parts of a matrix's diagonal, and of the diagonal that starts at `beside`. */
export function takeDiagonals(
  n: number, a: Float64Array, beside: number, step: number, d: Doubles | Float64Array, e: Doubles | Float64Array,
): void {
  for (let i = 0; i < n; i++) d[i] = re(get(a, i * step));
  for (let i = 0; i < n - 1; i++) e[i] = re(get(a, beside + i * step));
}

/** Stores the eigenvalues that were found, in their order. */
export function storeValues({ d, count, order, scale }: Condensed, w: Float64Array): void {
  for (let j = 0; j < count; j++) w[j] = d[order[j]] / scale;
}

export function storeSingularValues({ d, count, order, scale }: Condensed, s: Float64Array): void {
  for (let j = 0; j < count; j++) s[j] = Math.abs(d[order[j]]) / scale;
}

/** If INFO says that an iteration failed, stores the couplings that it left, from `e[first]` on. Returns INFO. */
export function storeCouplings(failed: number, T: Condensed, e: Float64Array, first = 0): number {
  for (let i = 0; i < T.n - 1 && failed; i++) e[first + i] = T.e[i] / T.scale;
  return failed;
}
