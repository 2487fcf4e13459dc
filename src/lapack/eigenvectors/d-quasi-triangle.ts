// Copies of a Schur form, on which the substitutions for its eigenvectors run.
import { swap } from '../../blas/kernels/d-vector.js';
import type { Part } from '../../core/check/parts.js';
import { abs1, COMPLEX, conjIf, get, mulReal, ROOT_MAX, ROOT_MIN, SAFE_MAX, set, ULP } from '../../core/d-precision.js';
import { isChosen } from '../shared/spectral/d-blocks.js';

/** The entries of a Schur form that are referenced. */
export const IN_SCHUR_FORM: Part = { below: COMPLEX ? 0 : 1, above: Infinity };
/** Whether a copy is the adjoint with its rows and columns reversed, which is upper quasi-triangular again. */
export const FLIPPED = true, UNFLIPPED = false;

/** Leaves the choice of a pair in the first of its two flags. */
export function chooseByFirst(select: Int32Array, k: number): void {
  select[k] = Number(isChosen(select, k, 2));
  select[k + 1] = 0;
}

/**
 * U := unit·T, or that flipped. Returns the largest |re| + |im| in U. Blocks that overlap are parted, so that U has the
 * same ones whether it is read from the top or from the bottom.
 */
export function copyQuasiTriangle(
  flipped: boolean, n: number, unit: number, t: Float64Array, it: number, ldt: number,
  u: Float64Array, iu: number, ldu: number,
): number {
  const origin = flipped ? iu + (n - 1) * (ldu + 1) : iu, down = flipped ? -ldu : 1, across = flipped ? -1 : ldu;
  let largest = 0;
  for (let j = 0, startsBlock = false; j < n; j++) {
    const column = it + j * ldt, hasBelow = !COMPLEX && j + 1 < n;
    startsBlock = hasBelow && !startsBlock && t[column + j + 1] !== 0;
    if (hasBelow) u[origin + (j + 1) * down + j * across] = 0;
    // @unroll 2
    for (let p = column, q = origin + j * across, end = column + j + (startsBlock ? 2 : 1); p < end; p++, q += down) {
      const entry = mulReal(conjIf(get(t, p), flipped), unit);
      set(u, q, entry);
      if (abs1(entry) > largest) largest = abs1(entry);
    }
  }
  return largest;
}

/** The power of two that moves a matrix with this largest entry away from overflow and underflow; mostly 1. */
export function unitInRange(largest: number): number {
  return largest > ULP * SAFE_MAX ? ULP : largest < ROOT_MIN && largest > 0 ? ROOT_MAX : 1;
}

/** The positive imaginary part of an eigenvalue of the standard block that starts at element `it`. */
export function imaginaryPartAt(t: Float64Array, it: number, ldt: number): number {
  return Math.sqrt(Math.abs(t[it + 1])) * Math.sqrt(Math.abs(t[it + ldt]));
}

/** Reverses the order of n elements. */
export function reverse(n: number, x: Float64Array, ix: number): void {
  swap(n >> 1, x, ix, 1, x, ix + n - 1, -1);
}
