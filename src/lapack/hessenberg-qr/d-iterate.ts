// A Hessenberg matrix under the QR iteration. The entries of its active block take the same arithmetic whatever else is
// updated, so eigenvalues have the same bits with and without the Schur form and its vectors.
import { rot } from '../../blas/kernels/d-rotation.js';
import {
  abs1, COMPLEX, conj, get, im, re, SAFE_MIN, type Scalar, set, sub, ULP, ZERO,
} from '../../core/d-precision.js';
import type { SchurForm } from '../schur/d-schur-form.js';
import { imaginaryPart } from '../schur/d-standard-block.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';

export interface Iterate extends SchurForm {
  /** Whether the Schur form is wanted, or only its diagonal blocks. T and Q lie in one array. */
  readonly isWhole: boolean;
}

/** Two shifts: real, or a conjugate pair, or in complex arithmetic any two. */
export interface Shifts {
  readonly re1: number;
  readonly im1: number;
  readonly re2: number;
  readonly im2: number;
}

/** An entry this small is negligible beside any other. The drivers scale a matrix whose entries are all so. */
export const TINY = SAFE_MIN / ULP;

/**
 * The first row of the unreduced block that ends at row `last`, which is not above `top`. The coupling before it becomes zero.
 * The test is from Ahues and Tisseur, "A new deflation criterion for the QR algorithm".
 */
export function startOfBlock({ t, it, ldt }: Iterate, top: number, last: number): number {
  for (let k = last, at = it + last * (ldt + 1); k > top; k--, at -= ldt + 1) {
    const below = abs1(get(t, at - ldt)), own = get(t, at), before = get(t, at - ldt - 1);
    if (below > TINY) {
      const near = abs1(own) + abs1(before)
        || (k > top + 1 ? abs1(get(t, at - 2 * ldt - 1)) : 0) + (k < last ? abs1(get(t, at + 1)) : 0);
      if (below > ULP * near) continue;
      const above = abs1(get(t, at - 1)), gap = abs1(sub(before, own)), size = Math.max(below, above, abs1(own), gap);
      const coupling = Math.min(below, above) * (Math.max(below, above) / size);
      if (coupling > TINY && coupling > ULP * Math.min(abs1(own), gap) * (Math.max(abs1(own), gap) / size)) continue;
    }
    set(t, at - ldt, ZERO);
    return k;
  }
  return top;
}

/** Shifts that owe nothing to the eigenvalues, to break a cycle. They lie near the diagonal entry of row k ≥ 2. */
export function exceptionalShifts({ t, it, ldt }: Iterate, k: number): Shifts {
  const at = it + k * (ldt + 1), size = abs1(get(t, at - ldt)) + abs1(get(t, at - 2 * ldt - 1)), own = get(t, at);
  const real = re(own) + 0.75 * size;
  return { re1: real, im1: im(own) + 0.66 * size, re2: real, im2: im(own) - 0.66 * size };
}

/** Rotates the rows and columns k and k + 1, except where they meet. */
export function rotateAround({ n, t, it, ldt, iq, ldq, rowsQ, isWhole }: Iterate, k: number, c: number, s: Scalar): void {
  const column = it + k * ldt;
  if (isWhole) rot(n - k - 2, t, column + 2 * ldt + k, ldt, t, column + 2 * ldt + k + 1, ldt, c, s);
  if (isWhole) rotateColumns(k, t, column, column + ldt, c, conj(s));
  rotateColumns(rowsQ, t, iq + k * ldq, iq + (k + 1) * ldq, c, conj(s));
}

/** The imaginary part of the eigenvalue in row k, of a Schur form of order n. */
export function imaginaryPartAt(n: number, t: Float64Array, it: number, ldt: number, k: number): number {
  const at = it + k * (ldt + 1);
  if (COMPLEX) return im(get(t, at));
  if (k + 1 < n && t[at + 1] !== 0) return imaginaryPart(t[at + ldt], t[at + 1]);
  return k > 0 && t[at - ldt] !== 0 ? -imaginaryPart(t[at - 1], t[at - ldt]) : 0;
}
