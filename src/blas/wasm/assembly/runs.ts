// The loops over one contiguous run of `height` bytes, of which most kernels are made.
import { COMPLEX, ELEMENT, REAL, Real } from '../../../wasm/assembly/precision';
import {
  alternate, imaginary, keepPart, madd, maddScalar, splat, storePart, swapParts, timesScalar,
} from '../../../wasm/assembly/vector';

/** alpha·x for the element at x, as the two vectors that `maddScalar` takes. A sign of −1 conjugates x. */
/* @inline */ export function realFactor(alphaRe: Real, alphaIm: Real, x: usize, sign: Real): v128 {
  return splat(COMPLEX ? alphaRe * load<Real>(x) - alphaIm * sign * imaginary(x) : alphaRe * load<Real>(x));
}

/* @inline */ export function imaginaryFactor(alphaRe: Real, alphaIm: Real, x: usize, sign: Real): v128 {
  const im = alphaRe * sign * imaginary(x) + alphaIm * load<Real>(x);
  return alternate(-im, im);
}

export function isZeroAt(x: usize): bool {
  return load<Real>(x) === 0 && imaginary(x) === 0;
}

/** y += x·s */
export function addMultiple(height: usize, x: usize, re: v128, im: v128, y: usize): void {
  let i: usize = 0;
  for (; i + 64 <= height; i += 64) {
    { // @repeat 4
      v128.store(y + i, maddScalar(v128.load(y + i, 16 * REPEAT), v128.load(x + i, 16 * REPEAT), re, im), 16 * REPEAT);
    }
  }
  for (; i + 16 <= height; i += 16) v128.store(y + i, maddScalar(v128.load(y + i), v128.load(x + i), re, im));
  if (ELEMENT < 16 && i < height) storePart(y + i, maddScalar(v128.load(y + i), v128.load(x + i), re, im), height - i);
}

/** x := x·s */
export function scale(height: usize, x: usize, re: v128, im: v128): void {
  let i: usize = 0;
  for (; i + 32 <= height; i += 32) {
    v128.store(x + i, timesScalar(v128.load(x + i), re, im));
    v128.store(x + i, timesScalar(v128.load(x + i, 16), re, im), 16);
  }
  for (; i < height; i += 16) storePart(x + i, timesScalar(v128.load(x + i), re, im), height - i);
}

export function sumOfLanes(x: v128): Real {
  if (REAL === 8) return <Real>(f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1));
  return <Real>(f32x4.extract_lane(x, 0) + f32x4.extract_lane(x, 1) + (f32x4.extract_lane(x, 2) + f32x4.extract_lane(x, 3)));
}

/** y += alpha·Σ a·x, from the lane-wise sums of a·x and of a·swapParts(x). A sign of −1 conjugates a. */
export function addSums(y: usize, alphaRe: Real, alphaIm: Real, straight: v128, crossed: v128, sign: Real): void {
  if (COMPLEX) {
    const re = sumOfLanes(v128.mul<Real>(straight, alternate(1, -sign)));
    const im = sumOfLanes(v128.mul<Real>(crossed, alternate(1, sign)));
    store<Real>(y, load<Real>(y) + (alphaRe * re - alphaIm * im));
    store<Real>(y, imaginary(y) + (alphaRe * im + alphaIm * re), REAL);
  } else store<Real>(y, load<Real>(y) + alphaRe * sumOfLanes(straight));
}

/** y += alpha·aᵀ·x, for a single element y. A sign of −1 conjugates a. */
export function addDot(height: usize, y: usize, alphaRe: Real, alphaIm: Real, a: usize, sign: Real, x: usize): void {
  let s0 = splat(0), s1 = s0, t0 = s0, t1 = s0, i: usize = 0;
  for (; i + 32 <= height; i += 32) {
    const a0 = v128.load(a + i), a1 = v128.load(a + i, 16), x0 = v128.load(x + i), x1 = v128.load(x + i, 16);
    s0 = madd(s0, a0, x0); s1 = madd(s1, a1, x1);
    if (COMPLEX) {
      t0 = madd(t0, a0, swapParts(x0)); t1 = madd(t1, a1, swapParts(x1));
    }
  }
  for (; i < height; i += 16) {
    const a0 = keepPart(v128.load(a + i), height - i), x0 = keepPart(v128.load(x + i), height - i);
    s0 = madd(s0, a0, x0);
    if (COMPLEX) t0 = madd(t0, a0, swapParts(x0));
  }
  addSums(y, alphaRe, alphaIm, v128.add<Real>(s0, s1), v128.add<Real>(t0, t1), sign);
}

/** |re| + |im| of each element, in the lanes of both its parts. */
function sizes(x: v128): v128 {
  return COMPLEX ? v128.add<Real>(v128.abs<Real>(x), swapParts(v128.abs<Real>(x))) : v128.abs<Real>(x);
}

/** The address of the first element with the greatest |re| + |im|. It passes over NaN. */
export function findLargest(height: usize, x: usize): usize {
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
