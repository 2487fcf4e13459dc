// Products and updates that take the columns `first` up to `end` of a matrix in any storage. `a` is the address of entry
// (0, 0), the vectors are contiguous, and a sign of −1 conjugates. ../../d-columns.ts declares these exports.
import { COMPLEX, ELEMENT, REAL, Real } from '../../../../wasm/assembly/precision';
import { imaginary, maddScalar, put, storePart } from '../../../../wasm/assembly/vector';
import { gemv, gemvTransposed } from '../dense/level2';
import { addDot, addMultiple, imaginaryFactor, isZeroAt, realFactor } from '../runs';
import { columnAt } from '../storage';

/** y += alpha·op(A)·x, for a matrix of m rows with `below` and `above` diagonals beside the main one. */
export function gbmv(
  transposed: bool, sign: Real, m: isize, below: isize, above: isize, first: isize, end: isize,
  alphaRe: Real, alphaIm: Real, a: usize, lda: usize, growth: isize, x: usize, y: usize,
): void {
  for (let j = first; j < end; j++) {
    const top = max(0, j - above), height = <usize>max(0, min(m, j + below + 1) - top) * ELEMENT, skipped = <usize>top * ELEMENT;
    const column = columnAt(a, j, lda, growth) + skipped, own = <usize>j * ELEMENT;
    if (transposed) addDot(height, y + own, alphaRe, alphaIm, column, sign, x + skipped);
    else addMultiple(height, column, realFactor(alphaRe, alphaIm, x + own, 1), imaginaryFactor(alphaRe, alphaIm, x + own, 1), y + skipped);
  }
}

/** y += alpha·A·x, where A has order n and one triangle stored, with k diagonals beside the main one. */
export function symv(
  upper: bool, sign: Real, n: usize, k: usize, first: usize, end: usize,
  alphaRe: Real, alphaIm: Real, a: usize, lda: usize, growth: isize, x: usize, y: usize,
): void {
  const isFull = k + 1 >= n && growth === 0;
  for (let left = first; left < end; left += 4) {
    const right = min(left + 4, end), top = isFull ? left : 0, bottom = isFull ? right : n; // the rows to take by columns
    const skipped: usize = upper ? 0 : bottom * ELEMENT, rows = upper ? top : n - bottom, panel = a + left * lda + skipped;
    if (rows > 0) {
      gemv(rows, right - left, alphaRe, alphaIm, panel, lda, x + left * ELEMENT, ELEMENT, y + skipped);
      gemvTransposed(rows, right - left, alphaRe, alphaIm, panel, lda, sign, x + skipped, y + left * ELEMENT, ELEMENT);
    }
    for (let j = left; j < right; j++) {
      const height = min(k, upper ? j - top : bottom - 1 - j) * ELEMENT, own = j * ELEMENT;
      const start = upper ? own - height : own + ELEMENT, column = columnAt(a, j, lda, growth);
      if (height > 0) {
        addMultiple(height, column + start, realFactor(alphaRe, alphaIm, x + own, 1), imaginaryFactor(alphaRe, alphaIm, x + own, 1), y + start);
        addDot(height, y + own, alphaRe, alphaIm, column + start, sign, x + start);
      }
      const re = load<Real>(column + own), im: Real = sign < 0 ? 0 : imaginary(column + own);
      const factorRe = COMPLEX ? alphaRe * re - alphaIm * im : alphaRe * re, factorIm = alphaRe * im + alphaIm * re;
      const termRe = COMPLEX ? factorRe * load<Real>(x + own) - factorIm * imaginary(x + own) : factorRe * load<Real>(x + own);
      put(y + own, load<Real>(y + own) + termRe, imaginary(y + own) + factorRe * imaginary(x + own) + factorIm * load<Real>(x + own));
    }
  }
}

/** With rank 1, A += alpha·x·xᵀ; with rank 2, A += alpha·x·yᵀ + (alpha·x·yᵀ)ᵀ. With a sign of −1, read ᴴ for ᵀ. */
export function syr(
  rank: usize, upper: bool, sign: Real, n: usize, first: usize, end: usize,
  alphaRe: Real, alphaIm: Real, x: usize, y: usize, a: usize, lda: usize, growth: isize,
): void {
  for (let j = first; j < end; j++) {
    const own = j * ELEMENT, start: usize = upper ? 0 : own, stop = upper ? own + ELEMENT : n * ELEMENT;
    const column = columnAt(a, j, lda, growth);
    if (rank === 1 && !isZeroAt(x + own)) {
      const re = realFactor(alphaRe, alphaIm, x + own, sign), im = imaginaryFactor(alphaRe, alphaIm, x + own, sign);
      addMultiple(stop - start, x + start, re, im, column + start);
    } else if (rank === 2 && !(isZeroAt(x + own) && isZeroAt(y + own))) {
      const reX = realFactor(alphaRe, alphaIm, y + own, sign), imX = imaginaryFactor(alphaRe, alphaIm, y + own, sign);
      const reY = realFactor(alphaRe, sign * alphaIm, x + own, sign), imY = imaginaryFactor(alphaRe, sign * alphaIm, x + own, sign);
      for (let i = start; i < stop; i += 16) {
        const sum = maddScalar(maddScalar(v128.load(column + i), v128.load(x + i), reX, imX), v128.load(y + i), reY, imY);
        storePart(column + i, sum, stop - i);
      }
    }
    if (COMPLEX && sign < 0) store<Real>(column + own, 0, REAL);
  }
}
