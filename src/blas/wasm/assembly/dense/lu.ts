import { COMPLEX, ELEMENT, Real } from '../precision';
import { alternate, copyElement, imaginary, isModerate, keepPart, splat, storePart, swapParts, timesScalar } from '../vector';
import { ger } from './level2';
import { PIVOTS } from './workspace';

function exchange(x: usize, y: usize): void {
  const held = v128.load(x);
  copyElement(x, y);
  storePart(y, held, ELEMENT);
}

/** In each of n columns, makes `count` exchanges of rows. PIVOTS holds the pairs of rows, counted from 0. */
export function exchangeRows(n: usize, a: usize, lda: usize, count: usize): void {
  for (; n > 0; n--, a += lda) {
    for (let pair = PIVOTS; pair < PIVOTS + 8 * count; pair += 8) exchange(a + load<u32>(pair) * ELEMENT, a + load<u32>(pair, 4) * ELEMENT);
  }
}

function sizeAt(x: usize): Real {
  return COMPLEX ? abs(load<Real>(x)) + abs(imaginary(x)) : abs(load<Real>(x));
}

function sizes(x: v128): v128 {
  return COMPLEX ? v128.add<Real>(v128.abs<Real>(x), swapParts(v128.abs<Real>(x))) : v128.abs<Real>(x);
}

/** The address of the first element with the greatest |re| + |im|, in `height` bytes from x. It passes over NaN. */
function findPivot(height: usize, x: usize): usize {
  let best = splat(0), other = best, i: usize = 0;
  for (; i + 32 <= height; i += 32) {
    best = v128.pmax<Real>(best, sizes(v128.load(x + i)));
    other = v128.pmax<Real>(other, sizes(v128.load(x + i, 16)));
  }
  for (; i < height; i += 16) best = v128.pmax<Real>(best, sizes(keepPart(v128.load(x + i), height - i)));
  best = v128.pmax<Real>(best, other);
  best = v128.pmax<Real>(best, v128.shuffle<f64>(best, best, 1, 0));
  best = v128.pmax<Real>(best, swapParts(best));

  for (i = 0; i < height; i += 16) {
    const found = i8x16.bitmask(v128.eq<Real>(sizes(v128.load(x + i)), best));
    if (found !== 0) return x + (i + ctz(found) < height ? i + ctz(found) : 0);
  }
  return x;
}

/**
 * LU with partial pivoting of an m×n panel. The pivot rows go to PIVOTS, counted from 0. It stops before a column that
 * needs care, with a zero, tiny, huge or NaN pivot, and returns the number of columns done.
 */
export function factorPanel(m: usize, n: usize, a: usize, lda: usize): usize {
  for (let j: usize = 0; j < min(m, n); j++) {
    const diagonal = a + j * (lda + ELEMENT), below = diagonal + ELEMENT, height = (m - j - 1) * ELEMENT;
    const pivot = findPivot(height + ELEMENT, diagonal), re = load<Real>(pivot), im = imaginary(pivot);
    if (!isModerate(sizeAt(pivot)) || isNaN(sizeAt(diagonal))) return j;

    store<u32>(PIVOTS + 4 * j, j + (pivot - diagonal) / ELEMENT);
    for (let column: usize = 0, row = a + j * ELEMENT; column < n; column++, row += lda) exchange(row, row + pivot - diagonal);

    const square = re * re + im * im, inverseRe = splat(COMPLEX ? re / square : 1 / re), inverseIm = alternate(im / square, -im / square);
    for (let i: usize = 0; i < height; i += 16) storePart(below + i, timesScalar(v128.load(below + i), inverseRe, inverseIm), height - i);
    ger(m - j - 1, n - j - 1, -1, 0, below, diagonal + lda, lda, 1, below + lda, lda);
  }
  return min(m, n);
}
