// Products and updates that take the columns `first` up to `end` of a matrix in any storage. `a` is the address of entry
// (0, 0), the vectors are contiguous, and a sign of −1 conjugates. ../../d-columns.ts declares these exports.
import { COMPLEX, ELEMENT, REAL, Real } from '../../../../wasm/assembly/precision';
import { imaginary, keepPart, madd, maddScalar, put, splat, storePart, swapParts } from '../../../../wasm/assembly/vector';
import { addDot, addMultiple, addSums, imaginaryFactor, isZeroAt, realFactor } from '../runs';
import { columnAt } from '../storage';

/** y += alpha·op(A)·x, for a matrix of m rows with `below` and `above` diagonals beside the main one. */
export function gbmv(
  transposed: bool, sign: Real, m: isize, below: isize, above: isize, first: isize, end: isize,
  alphaRe: Real, alphaIm: Real, a: usize, lda: usize, growth: isize, x: usize, y: usize,
): void {
  for (let j = first; j < end; j++) {
    const top = max(0, j - above), height = <usize>max(0, min(m, j + below + 1) - top) * ELEMENT;
    const skipped = <usize>top * ELEMENT;
    const column = columnAt(a, j, lda, growth) + skipped, own = <usize>j * ELEMENT;
    if (transposed) addDot(height, y + own, alphaRe, alphaIm, column, sign, x + skipped);
    else addMultiple(height, column, realFactor(alphaRe, alphaIm, x + own, 1),
      imaginaryFactor(alphaRe, alphaIm, x + own, 1), y + skipped);
  }
}

/** y += alpha·a·x, for single elements. A sign of −1 conjugates a, and one of 0 takes its real part. */
function addProduct(y: usize, alphaRe: Real, alphaIm: Real, a: usize, sign: Real, x: usize): void {
  const aRe = load<Real>(a), aIm: Real = sign === 0 ? 0 : sign * imaginary(a), xRe = load<Real>(x), xIm = imaginary(x);
  const re = COMPLEX ? aRe * xRe - aIm * xIm : aRe * xRe, im = aRe * xIm + aIm * xRe;
  put(y, load<Real>(y) + (COMPLEX ? alphaRe * re - alphaIm * im : alphaRe * re), imaginary(y) + (alphaRe * im + alphaIm * re));
}

/** y += alpha·A·x, where A has order n and one triangle stored, with k diagonals beside the main one. */
export function symv(
  upper: bool, sign: Real, n: usize, k: usize, first: usize, end: usize,
  alphaRe: Real, alphaIm: Real, a: usize, lda: usize, growth: isize, x: usize, y: usize,
): void {
  const onDiagonal: Real = sign < 0 ? 0 : 1;
  for (let j = first; j < end; j++) {
    const own = j * ELEMENT, column = columnAt(a, j, lda, growth);
    const re = realFactor(alphaRe, alphaIm, x + own, 1), im = imaginaryFactor(alphaRe, alphaIm, x + own, 1);
    inline.always(addProduct(y + own, alphaRe, alphaIm, column + own, onDiagonal, x + own));
    if (k + 1 < n || j + 1 === end) {
      const height = min(k, upper ? j : n - 1 - j) * ELEMENT, top = upper ? own - height : own + ELEMENT;
      addMultiple(height, column + top, re, im, y + top);
      addDot(height, y + own, alphaRe, alphaIm, column + top, sign, x + top);
      continue;
    }

    // Two columns that reach the edge share one pass, in which they also serve as rows.
    const next = own + ELEMENT, nextColumn = columnAt(a, ++j, lda, growth), stop = upper ? own : n * ELEMENT;
    const nextRe = realFactor(alphaRe, alphaIm, x + next, 1), nextIm = imaginaryFactor(alphaRe, alphaIm, x + next, 1);
    let s0 = splat(0), s1 = s0, t0 = s0, t1 = s0;
    let i: usize = upper ? 0 : next + ELEMENT;
    if (i < stop) do {
      let v = v128.load(x + i), v0 = v128.load(column + i), v1 = v128.load(nextColumn + i);
      let sum = v128.add<Real>(v128.load(y + i), madd(v128.mul<Real>(v0, re), v1, nextRe));
      if (COMPLEX) sum = v128.sub<Real>(sum, swapParts(madd(v128.mul<Real>(v0, im), v1, nextIm)));
      if (ELEMENT < 16 && i + 16 > stop) {
        storePart(y + i, sum, stop - i);
        v = keepPart(v, stop - i); v0 = keepPart(v0, stop - i); v1 = keepPart(v1, stop - i);
      } else v128.store(y + i, sum);
      s0 = madd(s0, v0, v); s1 = madd(s1, v1, v);
      if (COMPLEX) {
        t0 = madd(t0, v0, swapParts(v)); t1 = madd(t1, v1, swapParts(v));
      }
    } while ((i += 16) < stop);
    const between = upper ? nextColumn + own : column + next;
    inline.always(addSums(y + own, alphaRe, alphaIm, s0, t0, sign));
    inline.always(addSums(y + next, alphaRe, alphaIm, s1, t1, sign));
    inline.always(addProduct(y + own, alphaRe, alphaIm, between, upper ? 1 : sign, x + next));
    inline.always(addProduct(y + next, alphaRe, alphaIm, between, upper ? sign : 1, x + own));
    inline.always(addProduct(y + next, alphaRe, alphaIm, nextColumn + next, onDiagonal, x + next));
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
      const reY = realFactor(alphaRe, sign * alphaIm, x + own, sign);
      const imY = imaginaryFactor(alphaRe, sign * alphaIm, x + own, sign);
      let i = start;
      do {
        const sum = maddScalar(maddScalar(v128.load(column + i), v128.load(x + i), reX, imX), v128.load(y + i), reY, imY);
        storePart(column + i, sum, stop - i);
      } while ((i += 16) < stop);
    }
    if (COMPLEX && sign < 0) store<Real>(column + own, 0, REAL);
  }
}
