// Substitution in a band. Each step waits for what the last one wrote, so the unknown stays in registers throughout a
// step, and its nearest neighbours go one at a time: a vector load stalls unless it matches a single earlier store.
import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import {
  alternate, copyElement, imaginary, isModerate, madd, maddScalar, put, splat, swapParts,
} from '../../../../wasm/assembly/vector';
import { addSums } from '../runs';
import { columnAt } from '../storage';
import { PIVOTS } from './workspace';

/** y −= a·(re + im·i), for single elements. */
function subtractProduct(y: usize, a: usize, re: Real, im: Real): void {
  const aRe = load<Real>(a), aIm = imaginary(a);
  put(y, load<Real>(y) - (COMPLEX ? aRe * re - aIm * im : aRe * re), imaginary(y) - (aRe * im + aIm * re));
}

/** The same over `height` bytes. Vectors keep to the 16-byte boundaries of y, so that they match from step to step. */
function subtractColumn(height: usize, y: usize, a: usize, re: Real, im: Real): void {
  const end = y + height, factorRe = splat(-re), factorIm = alternate(im, -im);
  for (; (y & 15) > 0 && y < end; a += ELEMENT, y += ELEMENT) inline.always(subtractProduct(y, a, re, im));
  for (; y + 32 <= end; a += 32, y += 32) {
    v128.store(y, maddScalar(v128.load(y), v128.load(a), factorRe, factorIm));
    v128.store(y, maddScalar(v128.load(y, 16), v128.load(a, 16), factorRe, factorIm), 16);
  }
  for (; y < end; a += ELEMENT, y += ELEMENT) inline.always(subtractProduct(y, a, re, im));
}

/** y −= aᵀ·x for a single element y, over `height` bytes of whole vectors. A sign of −1 conjugates a. */
function subtractDot(height: usize, y: usize, a: usize, sign: Real, x: usize): void {
  let straight = splat(0), crossed = straight;
  for (let i: usize = 0; i < height; i += 16) {
    straight = madd(straight, v128.load(a + i), v128.load(x + i));
    if (COMPLEX) crossed = madd(crossed, v128.load(a + i), swapParts(v128.load(x + i)));
  }
  inline.always(addSums(y, -1, 0, straight, crossed, sign));
}

/**
 * Takes the steps of x := op(A)⁻¹·x that belong to columns `first` up to `end`, of a triangle with k diagonals beside
 * the main one. `a` is the address of entry (0, 0). If `exchanges`, the triangle is lower and unit, and PIVOTS holds
 * for each of these columns the row, counted from 1, with which its own was exchanged. Returns false, half done, if a
 * pivot needs care.
 */
export function tbsv(
  upper: bool, transposed: bool, sign: Real, unit: bool, exchanges: bool, n: usize, k: usize, first: usize, end: usize,
  a: usize, lda: usize, growth: isize, x: usize,
): bool {
  // Each case gets a loop without the others' tests, which in a narrow band cost more than the arithmetic.
  if (exchanges) return inline.always(takeSteps(false, transposed, sign, true, true, n, k, first, end, a, lda, 0, x));
  if (transposed) return inline.always(takeSteps(upper, true, sign, unit, false, n, k, first, end, a, lda, growth, x));
  return inline.always(takeSteps(upper, false, 1, unit, false, n, k, first, end, a, lda, growth, x));
}

function takeSteps(
  upper: bool, transposed: bool, sign: Real, unit: bool, exchanges: bool, n: usize, k: usize, first: usize, end: usize,
  a: usize, lda: usize, growth: isize, x: usize,
): bool {
  for (let step: usize = 0; step < end - first; step++) {
    const j = upper === transposed ? first + step : end - 1 - step, own = x + j * ELEMENT;
    const diagonal = columnAt(a, j, lda, growth) + j * ELEMENT;
    const height = min(k, upper ? j : n - 1 - j) * ELEMENT, top: usize = upper ? -height : ELEMENT;
    const partner = exchanges && height > 0 ? x + (load<u32>(PIVOTS + 4 * (j - first)) - 1) * ELEMENT : own;
    const far: usize = transposed && height >= 32 ? (height - 16) & ~15 : 0, farTop = upper ? top : top + height - far;
    if (far > 0) inline.always(subtractDot(far, own, diagonal + farTop, sign, own + farTop));

    let re = load<Real>(transposed ? own : partner), im = imaginary(transposed ? own : partner);
    for (let distance: usize = transposed ? height - far : 0; distance > 0; distance -= ELEMENT) {
      const i: usize = upper ? -distance : distance, aRe = load<Real>(diagonal + i), aIm = sign * imaginary(diagonal + i);
      re -= COMPLEX ? aRe * load<Real>(own + i) - aIm * imaginary(own + i) : aRe * load<Real>(own + i);
      im -= aRe * imaginary(own + i) + aIm * load<Real>(own + i);
    }
    const matters = transposed || re !== 0 || (COMPLEX && im !== 0);
    if (matters && !unit) {
      const pivotRe = load<Real>(diagonal), pivotIm = sign * imaginary(diagonal);
      const square = pivotRe * pivotRe + pivotIm * pivotIm, oldRe = re;
      if (COMPLEX && !isModerate(abs(pivotRe) + abs(pivotIm))) return false;
      re = COMPLEX ? re * (pivotRe / square) + im * (pivotIm / square) : re / pivotRe;
      if (COMPLEX) im = im * (pivotRe / square) - oldRe * (pivotIm / square);
    }
    const target = transposed ? partner : own;
    if (exchanges) copyElement(transposed ? own : partner, target);
    put(target, re, im);
    if (matters && !transposed) inline.always(subtractColumn(height, own + top, diagonal + top, re, im));
  }
  return true;
}
