// The eigenvalues alpha / beta, as they are read from the diagonal blocks of a Schur form.
import { abs1, COMPLEX, divReal, fromParts, fromReal, get, isZero, OVERFLOW, set } from '../../core/d-precision.js';
import { storePair } from './d-conjugate-pair.js';
import { WorkingPencil } from './d-working-pencil.js';

/** The user's arrays. Complex routines have no `alphai`, and give `alpha` again. */
export interface Quotients {
  readonly alpha: Float64Array;
  readonly alphai: Float64Array;
  readonly beta: Float64Array;
}

/** Stores the eigenvalues at the user's scale. The first `failed` were not found, and become NaN. */
export function storeQuotients(pencil: WorkingPencil, failed: number, { alpha, alphai, beta }: Quotients): void {
  const { n, array: a, ld, B, scaleA, scaleB } = pencil;
  for (let j = 0; j < n; j++) {
    const at = j * (ld + 1);
    if (!COMPLEX && j >= failed && j < n - 1 && !isZero(get(a, at + 1))) {
      storePair(a, at, B, ld, j++, alpha, alphai, beta);
      continue;
    }
    set(alpha, j, j < failed ? fromParts(NaN, NaN) : get(a, at));
    set(beta, j, j < failed ? fromReal(NaN) : get(a, B + at));
    if (!COMPLEX) alphai[j] = j < failed ? NaN : 0;
  }
  if (scaleA === 1 && scaleB === 1) return;
  for (let j = failed; j < n; j++) {
    const ofAlpha = abs1(get(alpha, j)) + (COMPLEX ? 0 : Math.abs(alphai[j])), ofBeta = abs1(get(beta, j));
    const excess = Math.max(ofAlpha / OVERFLOW / scaleA, ofBeta / OVERFLOW / scaleB);
    const shrink = excess > 1 ? 2 ** Math.ceil(Math.log2(2 * excess)) : 1; // of both, which keeps the quotient
    set(alpha, j, divReal(get(alpha, j), scaleA * shrink));
    set(beta, j, divReal(get(beta, j), scaleB * shrink));
    if (!COMPLEX) alphai[j] /= scaleA * shrink;
  }
}
