import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { alternate, copyElement, imaginary, isModerate, splat, storePart } from '../../../../wasm/assembly/vector';
import { findLargest, scale } from '../runs';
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
    for (let pair = PIVOTS; pair < PIVOTS + 8 * count; pair += 8) {
      exchange(a + load<u32>(pair) * ELEMENT, a + load<u32>(pair, 4) * ELEMENT);
    }
  }
}

function sizeAt(x: usize): Real {
  return COMPLEX ? abs(load<Real>(x)) + abs(imaginary(x)) : abs(load<Real>(x));
}

/**
 * LU with partial pivoting of an m×n panel. The pivot rows go to PIVOTS, counted from 0. It stops before a column that
 * needs care, with a zero, tiny, huge or NaN pivot, and returns the number of columns done.
 */
export function factorPanel(m: usize, n: usize, a: usize, lda: usize): usize {
  for (let j: usize = 0; j < min(m, n); j++) {
    const diagonal = a + j * (lda + ELEMENT), below = diagonal + ELEMENT, height = (m - j - 1) * ELEMENT;
    const pivot = findLargest(height + ELEMENT, diagonal), re = load<Real>(pivot), im = imaginary(pivot);
    if (!isModerate(sizeAt(pivot)) || isNaN(sizeAt(diagonal))) return j;

    store<u32>(PIVOTS + 4 * j, j + (pivot - diagonal) / ELEMENT);
    for (let column: usize = 0, row = a + j * ELEMENT; column < n; column++, row += lda) {
      exchange(row, row + pivot - diagonal);
    }

    const square = re * re + im * im, inverseRe = splat(COMPLEX ? re / square : 1 / re);
    const inverseIm = alternate(im / square, -im / square);
    scale(height, below, inverseRe, inverseIm);
    ger(m - j - 1, n - j - 1, -1, 0, below, diagonal + lda, lda, 1, below + lda, lda);
  }
  return min(m, n);
}
