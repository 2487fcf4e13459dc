// Band factorizations. Entry (i, j) of a band matrix is at a + i·ELEMENT + j·lda.
import { PIVOTS } from '../../../../../blas/wasm/assembly/dense/workspace';
import { COMPLEX, ELEMENT, Real } from '../../../../../wasm/assembly/precision';
import {
  alternate, copyElement, imaginary, isModerate, maddScalar, magnitude, put, splat, storePart, timesScalar,
} from '../../../../../wasm/assembly/vector';

/** Cholesky has no pivots, and keeps a column of up to 256 elements in their place. */
const COLUMN = PIVOTS;

/** y −= x·(re + im·i), over `height` bytes. */
function subtractMultiple(height: usize, re: Real, im: Real, x: usize, y: usize): void {
  const factorRe = splat(-re), factorIm = alternate(im, -im);
  for (; height >= 32; height -= 32, x += 32, y += 32) {
    v128.store(y, maddScalar(v128.load(y), v128.load(x), factorRe, factorIm));
    v128.store(y, maddScalar(v128.load(y, 16), v128.load(x, 16), factorRe, factorIm), 16);
  }
  if (height >= 16) v128.store(y, maddScalar(v128.load(y), v128.load(x), factorRe, factorIm));
  const whole = height & 16, rest = height & 15;
  if (rest > 0) storePart(y + whole, maddScalar(v128.load(y + whole), v128.load(x + whole), factorRe, factorIm), rest);
}

/**
 * Takes `steps` steps of LU with partial pivoting, in an m×n matrix with room for kl + ku superdiagonals, which earlier
 * steps may have filled. The pivot rows go to PIVOTS, counted from 0. It stops before a column that needs care, with a
 * zero, tiny, huge or NaN pivot, and returns the number of columns done.
 */
export function lu(m: usize, n: usize, kl: usize, ku: usize, steps: usize, a: usize, lda: usize): usize {
  let reached = min(kl + ku, n);
  for (let j: usize = 0; j < steps; j++, a += lda + ELEMENT) {
    const height = min(kl, m - 1 - j) * ELEMENT;
    let down: usize = 0, greatest = magnitude(a);
    for (let i = ELEMENT; i <= height; i += ELEMENT) {
      const size = magnitude(a + i);
      if (size > greatest) {
        down = i;
        greatest = size;
      }
    }
    if (!isModerate(greatest)) return j;
    store<u32>(PIVOTS + 4 * j, j + down / ELEMENT);

    const re = load<Real>(a + down), im = imaginary(a + down), square = re * re + im * im, l = a + ELEMENT;
    const inverseRe = splat(COMPLEX ? re / square : 1 / re), inverseIm = alternate(im / square, -im / square);
    copyElement(a + down, a);
    put(a, re, im);
    for (let i: usize = 0; i < height; i += 16) {
      storePart(l + i, timesScalar(v128.load(l + i), inverseRe, inverseIm), height - i);
    }

    reached = max(reached, min(j + down / ELEMENT + ku + 1, n));
    const end = a + (reached - j) * lda;
    // All exchanges go first: a vector load stalls on an element that has just been stored.
    for (let top = a + lda; top < end && down > 0; top += lda) {
      const uRe = load<Real>(top + down), uIm = imaginary(top + down);
      copyElement(top + down, top);
      put(top, uRe, uIm);
    }
    for (let top = a + lda; top < end; top += lda) {
      if (magnitude(top) !== 0) {
        inline.always(subtractMultiple(height, load<Real>(top), imaginary(top), l, top + ELEMENT)); // A −= l·uᵀ
      }
    }
  }
  return steps;
}

/**
 * Takes `steps` steps of Cholesky's factorization, in a matrix of order n with kd ≤ 256 diagonals beside the main one.
 * It stops before a pivot that is not positive, and returns the number of columns done.
 */
export function cholesky(upper: bool, n: usize, kd: usize, steps: usize, a: usize, lda: usize): usize {
  const down = upper ? lda : ELEMENT, sign: Real = upper ? -1 : 1;
  // A vector may reach past the column, where old pivots would read as subnormal numbers, which are slow to multiply.
  if (ELEMENT < 16) v128.store(COLUMN + min(kd, n - 1) * ELEMENT, splat(0));
  for (let j: usize = 0; j < steps; j++, a += lda + ELEMENT) {
    if (!(load<Real>(a) > 0)) return j;
    const root = sqrt(load<Real>(a)), reciprocal = <Real>1 / root, height = min(kd, n - 1 - j) * ELEMENT;
    put(a, root, 0);
    for (let i: usize = 0, at = a + down; i < height; i += ELEMENT, at += down) { // a column l of L, which is Uᴴ
      const re = load<Real>(at) * reciprocal, im = imaginary(at) * reciprocal;
      put(at, re, im);
      put(COLUMN + i, re, sign * im);
    }
    for (let i: usize = 0, column = a + lda + ELEMENT; i < height; i += ELEMENT, column += lda) { // A −= l·lᴴ
      const first = select<usize>(0, i, upper), length = select<usize>(i + ELEMENT, height - i, upper);
      inline.always(subtractMultiple(length, load<Real>(COLUMN + i), -imaginary(COLUMN + i), COLUMN + first, column + first));
    }
  }
  return steps;
}
