import { tbmv } from '../../../../../blas/wasm/assembly/dense/tbmv';
import { addMultiple, imaginaryFactor, realFactor, scale } from '../../../../../blas/wasm/assembly/runs';
import { COMPLEX, ELEMENT, Real } from '../../../../../wasm/assembly/precision';
import { alternate, imaginary, isModerate, put, splat } from '../../../../../wasm/assembly/vector';

/** Inverts a triangle, as ../../../../triangular/dtrti2.ts does. Returns false, with A unchanged, if a pivot needs care. */
export function invert(upper: bool, unit: bool, n: usize, a: usize, lda: usize): bool {
  for (let j: usize = 0, pivot = a; j < n && !unit; j++, pivot += lda + ELEMENT) {
    if (!isModerate(abs(load<Real>(pivot)) + abs(imaginary(pivot)))) return false;
  }
  for (let done: usize = 0; done < n; done++) {
    const j = upper ? done : n - 1 - done, first: usize = upper ? 0 : j + 1;
    const diagonal = a + j * (lda + ELEMENT), column = a + first * ELEMENT + j * lda;
    let re: Real = 1, im: Real = 0;
    if (!unit) {
      const pivotRe = load<Real>(diagonal), pivotIm = imaginary(diagonal), square = pivotRe * pivotRe + pivotIm * pivotIm;
      re = COMPLEX ? pivotRe / square : 1 / pivotRe;
      im = -pivotIm / square;
      put(diagonal, re, im);
    }
    tbmv(upper, false, 1, unit, done, done, 0, done, a + first * (lda + ELEMENT), lda, 0, column);
    scale(done * ELEMENT, column, splat(-re), alternate(im, -im));
  }
  return true;
}

/** U := U·Uᴴ, or L := Lᴴ·L, for a triangle whose diagonal is real. */
export function square(upper: bool, n: usize, a: usize, lda: usize): void {
  for (let j: usize = 0, column = a; j < n; j++, column += lda) {
    const diagonal = column + j * ELEMENT, last = load<Real>(diagonal);
    put(diagonal, last, 0);
    for (let k: usize = 0; k < j && upper; k++) { // U·Uᴴ is the sum of u·uᴴ over the columns u
      const entry = column + k * ELEMENT;
      inline.always(addMultiple((k + 1) * ELEMENT, column, realFactor(1, 0, entry, -1),
        imaginaryFactor(1, 0, entry, -1), a + k * lda));
    }
    if (upper) scale((j + 1) * ELEMENT, column, splat(last), splat(0));
  }
  for (let j: usize = 0, diagonal = a; j < n; j++, diagonal += lda + ELEMENT) {
    if (!upper) tbmv(false, true, -1, false, n - j, n, 0, n - j, diagonal, lda, 0, diagonal); // a column of Lᴴ·L
    put(diagonal, load<Real>(diagonal), 0);
  }
}
