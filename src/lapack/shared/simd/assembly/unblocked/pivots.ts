// The steps around a pivot of a symmetric matrix, whose lower triangle is stored. A sign of −1 makes it Hermitian.
import { addMultiple, findLargest } from '../../../../../blas/wasm/assembly/runs';
import { COMPLEX, ELEMENT, Real } from '../../../../../wasm/assembly/precision';
import {
  alternate, imaginary, isModerate, maddScalar, magnitude, put, splat, storePart, timesScalar,
} from '../../../../../wasm/assembly/vector';

/** The index, from 0, of the first of n ≥ 1 elements with the greatest |re| + |im|. It passes over NaN. */
export function largest(n: usize, x: usize, step: usize): usize {
  if (step === ELEMENT) return (findLargest(n * ELEMENT, x) - x) / ELEMENT;
  let best: usize = 0, greatest: Real = -1;
  for (let i: usize = 0; i < n; i++, x += step) {
    const size = inline.always(magnitude(x));
    best = select<usize>(i, best, size > greatest);
    greatest = v128.extract_lane<Real>(v128.pmax<Real>(splat(greatest), splat(size)),
      0); // no branch, which would be guessed wrong
  }
  return best;
}

/** x ↔ y, for n elements. A sign of −1 conjugates both. */
export function swap(n: usize, sign: Real, x: usize, xStep: usize, y: usize, yStep: usize): void {
  const isContiguous = xStep === ELEMENT && yStep === ELEMENT && sign > 0;
  for (; isContiguous && n * ELEMENT >= 16; n -= 16 / ELEMENT, x += 16, y += 16) {
    const held = v128.load(x);
    v128.store(x, v128.load(y));
    v128.store(y, held);
  }
  for (; n > 0; n--, x += xStep, y += yStep) {
    const re = load<Real>(x), im = imaginary(x);
    put(x, load<Real>(y), sign * imaginary(y));
    put(y, re, sign * im);
  }
}

/** y += x, for a contiguous x of n elements. A sign of −1 conjugates x. */
export function scatter(n: usize, sign: Real, x: usize, y: usize, step: usize): void {
  if (step === ELEMENT && sign > 0) addMultiple(n * ELEMENT, x, splat(1), splat(0), y);
  else for (; n > 0; n--, x += ELEMENT, y += step) put(y, load<Real>(y) + load<Real>(x), imaginary(y) + sign * imaginary(x));
}

/** Divides the m elements below the pivot at d by it. Returns false, with all unchanged, if the pivot needs care. */
export function divideByOne(m: usize, d: usize): bool {
  if (!isModerate(magnitude(d))) return false;
  const re = load<Real>(d), im = imaginary(d), square = re * re + im * im, height = m * ELEMENT, x = d + ELEMENT;
  const inverseRe = splat(COMPLEX ? re / square : 1 / re), inverseIm = alternate(im / square, -im / square);
  for (let i: usize = 0; i < height; i += 16) {
    storePart(x + i, timesScalar(v128.load(x + i), inverseRe, inverseIm), height - i);
  }
  return true;
}

/** [x y] := [x y]·[p r; s q], for two columns of m elements. */
export function mixColumns(
  m: usize, x: usize, y: usize, pRe: Real, pIm: Real, qRe: Real, qIm: Real, rRe: Real, rIm: Real, sRe: Real, sIm: Real,
): void {
  const height = m * ELEMENT, p0 = splat(pRe), p1 = alternate(-pIm, pIm), q0 = splat(qRe), q1 = alternate(-qIm, qIm);
  const r0 = splat(rRe), r1 = alternate(-rIm, rIm), s0 = splat(sRe), s1 = alternate(-sIm, sIm);
  let i: usize = 0;
  do {
    const first = v128.load(x + i), second = v128.load(y + i);
    storePart(x + i, maddScalar(timesScalar(first, p0, p1), second, s0, s1), height - i);
    storePart(y + i, maddScalar(timesScalar(first, r0, r1), second, q0, q1), height - i);
  } while ((i += 16) < height);
}

/** y := x, for n contiguous elements. A sign of −1 conjugates x. */
export function copy(n: usize, sign: Real, x: usize, y: usize): void {
  const height = n * ELEMENT, signs = alternate(1, COMPLEX ? sign : 1);
  for (let i: usize = 0; i < height; i += 16) storePart(y + i, v128.mul<Real>(v128.load(x + i), signs), height - i);
}
