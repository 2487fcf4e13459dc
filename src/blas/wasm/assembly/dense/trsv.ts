import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { imaginary, isModerate, put } from '../../../../wasm/assembly/vector';
import { gemv, gemvTransposed } from './level2';

/** The columns that gemv takes at a time. */
const BLOCK: usize = 4;

function hasModeratePivots(n: usize, pivot: usize, lda: usize): bool {
  for (; n > 0; n--, pivot += lda + ELEMENT) if (!isModerate(abs(load<Real>(pivot)) + abs(imaginary(pivot)))) return false;
  return true;
}

/**
 * Takes the steps of x := op(A)⁻¹·x that belong to columns `from` up to `end`, for a contiguous x. Returns false, having
 * taken none, if a pivot needs care.
 */
export function trsv(
  upper: bool, transposed: bool, sign: Real, unit: bool, n: usize, from: usize, end: usize, a: usize, lda: usize, x: usize,
): bool {
  if (!unit && !hasModeratePivots(end - from, a + from * (lda + ELEMENT), lda)) return false;
  const backward = upper !== transposed, down = transposed ? lda : ELEMENT, across = transposed ? ELEMENT : lda;
  for (let done: usize = 0; done < end - from; done += BLOCK) {
    const size = min(BLOCK, end - from - done), start = backward ? end - done - size : from + done;
    const first = upper ? 0 : start + size, count = upper ? start : n - first, panel = a + first * ELEMENT + start * lda;
    if (transposed && count > 0) {
      gemvTransposed(count, size, -1, 0, panel, lda, sign, x + first * ELEMENT, x + start * ELEMENT, ELEMENT);
    }

    for (let step: usize = 0; step < size; step++) {
      const i = backward ? start + size - 1 - step : start + step, own = x + i * ELEMENT;
      let re = load<Real>(own), im = imaginary(own);
      for (let earlier: usize = 0; earlier < step; earlier++) {
        const j = backward ? start + size - 1 - earlier : start + earlier, entry = a + i * down + j * across;
        const aRe = load<Real>(entry), aIm = sign * imaginary(entry), xRe = load<Real>(x + j * ELEMENT);
        const xIm = imaginary(x + j * ELEMENT);
        re -= COMPLEX ? aRe * xRe - aIm * xIm : aRe * xRe;
        im -= aRe * xIm + aIm * xRe;
      }
      const pivot = a + i * (lda + ELEMENT), pivotRe = load<Real>(pivot), pivotIm = sign * imaginary(pivot);
      const reciprocal = <Real>1 / (pivotRe * pivotRe + pivotIm * pivotIm), inverseRe = pivotRe * reciprocal;
      const inverseIm = pivotIm * reciprocal;
      if (unit) put(own, re, im);
      else put(own, COMPLEX ? re * inverseRe + im * inverseIm : re / pivotRe, im * inverseRe - re * inverseIm);
    }
    if (!transposed && count > 0) gemv(count, size, -1, 0, panel, lda, x + start * ELEMENT, ELEMENT, x + first * ELEMENT);
  }
  return true;
}

/** Solves with one triangle of A, and then with a second. Returns false, with x unchanged, if a pivot needs care. */
export function trsvTwice(
  upper: bool, transposed: bool, sign: Real, unit: bool, nextUpper: bool, nextTransposed: bool, nextSign: Real,
  nextUnit: bool, n: usize, a: usize, lda: usize, x: usize,
): bool {
  return (!unit || nextUnit || hasModeratePivots(n, a, lda))
    && trsv(upper, transposed, sign, unit, n, 0, n, a, lda, x)
      && trsv(nextUpper, nextTransposed, nextSign, nextUnit, n, 0, n, a, lda, x);
}
