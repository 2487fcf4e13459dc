// With its rows and columns in reverse order, an upper triangle is a lower one, and U·D·Uᴴ is L·D·Lᴴ. So the algorithms
// of this folder work on a copy in that lower form, which is resident too. Where A is complex symmetric, read ᵀ for ᴴ.
import { conjugate, copy, swap } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident.js';
import { div, from, get, mul, ONE, type Scalar, set, sub } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import { withScratch } from '../shared/d-scratch.js';

/** From this order on, WebAssembly is the faster. */
const SIMD_ORDER = 24;

/** A triangle of a matrix or of its factors, as the user holds it. */
export interface Stored {
  readonly hermitian: boolean;
  readonly upper: boolean;
  readonly n: number;
  readonly a: Float64Array;
  readonly lda: number;
}

export function stored(hermitian: boolean, uplo: Uplo, n: number, a: Float64Array, lda: number): Stored {
  return { hermitian, upper: letter(uplo) === 'U', n, a, lda };
}

/** The user's index for an index of the lower form, and the reverse. Both count from 0. */
export function mirror({ upper, n }: Stored, i: number): number {
  return upper ? n - 1 - i : i;
}

/**
 * Lends `body` the lower form of A, and behind it `spareColumns` of the same leading dimension.
 * With `'inout'`, the lower triangle then replaces A.
 */
export function onLowerForm<Result>(
  direction: 'in' | 'inout', A: Stored, spareColumns: number, body: (lower: Float64Array, ld: number, spare: Float64Array) => Result,
): Result {
  const { n, a, lda } = A, ld = goodLeadingDimension(n), step = A.upper ? -1 : 1;
  return withScratch(n >= SIMD_ORDER, ld * (n + spareColumns), (lower) => {
    for (let j = 0; j < n; j++) copy(n - j, a, mirror(A, j) * (lda + 1), step, lower, j * (ld + 1), 1);
    const result = body(lower, ld, from(lower, n * ld));
    for (let j = 0; j < n && direction === 'inout'; j++) copy(n - j, lower, j * (ld + 1), 1, a, mirror(A, j) * (lda + 1), step);
    return result;
  });
}

/** In the lower triangle from column i on, exchanges rows i and j > i, and the same columns. */
export function exchangeSymmetrically({ hermitian, n }: Stored, a: Float64Array, ld: number, i: number, j: number): void {
  const belowI = i * (ld + 1) + 1, inRowJ = j + (i + 1) * ld;
  swap(1, a, i * (ld + 1), 1, a, j * (ld + 1), 1);
  swap(j - i - 1, a, belowI, 1, a, inRowJ, ld);
  swap(n - j - 1, a, j + 1 + i * ld, 1, a, j + 1 + j * ld, 1);
  if (!hermitian) return;
  conjugate(j - i, a, belowI, 1); // these entries have crossed the diagonal
  conjugate(j - i - 1, a, inRowJ, ld);
}

/**
 * [x; y] := [d11 d12; d21 d22]⁻¹·[x; y] for `count` pairs, which lie `step` apart in `b`. In a pivot of order 2 the entries off
 * the diagonal dominate, so dividing by them first keeps all in range.
 */
export function solvePairs(
  d11: Scalar, d12: Scalar, d21: Scalar, d22: Scalar, count: number, b: Float64Array, ix: number, iy: number, step: number,
): void {
  const p = div(d11, d12), q = div(d22, d21), reciprocal = div(ONE, sub(mul(p, q), ONE));
  for (let i = 0; i < count; i++, ix += step, iy += step) {
    const x = div(get(b, ix), d12), y = div(get(b, iy), d21);
    set(b, ix, mul(sub(mul(q, x), y), reciprocal));
    set(b, iy, mul(sub(mul(p, y), x), reciprocal));
  }
}
