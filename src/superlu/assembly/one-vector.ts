// The steps of a substitution on one vector x. A column is `count` elements at `a`. Arrays of values are byte addresses.
import { Ints } from '../../wasm/assembly/platform';
import { COMPLEX, ELEMENT, REAL, Real } from '../../wasm/assembly/precision';
import { alternate, imaginary, keepPart, madd, maddScalar, put, splat, storePart, swapParts } from '../../wasm/assembly/vector';

/* @inline */ export function isZero(at: usize): bool {
  return load<Real>(at) === 0 && imaginary(at) === 0;
}

/** x(rows) −= column·known */
/* @inline */ export function scatter(count: i32, a: usize, rows: Ints, x: usize, known: usize): void {
  const re = load<Real>(known), im = imaginary(known);
  let row = changetype<usize>(rows);
  for (const end = a + count * ELEMENT; <isize>(end - a) > 0; a += ELEMENT, row += 4) {
    const at = x + load<u32>(row) * ELEMENT;
    if (ELEMENT === 16) {
      v128.store(at, maddScalar(v128.load(at), v128.load(a), splat(-re), alternate(im, -im)));
    } else {
      const aRe = load<Real>(a), aIm = imaginary(a);
      put(at, load<Real>(at) - (COMPLEX ? re * aRe - im * aIm : re * aRe), imaginary(at) - (re * aIm + im * aRe));
    }
  }
}

/** unknown −= columnᵀ·x(rows) */
/* @inline */ export function gather(count: i32, a: usize, rows: Ints, x: usize, unknown: usize): void {
  let re = load<Real>(unknown), im = imaginary(unknown), otherRe: Real = 0, i = 0;
  for (; !COMPLEX && i + 1 < count; i += 2, a += 2 * ELEMENT) { // two sums, so that neither waits for the other
    re -= load<Real>(a) * load<Real>(x + rows[i] * ELEMENT);
    otherRe -= load<Real>(a, REAL) * load<Real>(x + rows[i + 1] * ELEMENT);
  }
  for (; i < count; i++, a += ELEMENT) {
    const at = x + rows[i] * ELEMENT, aRe = load<Real>(a), aIm = imaginary(a), xRe = load<Real>(at), xIm = imaginary(at);
    re -= COMPLEX ? aRe * xRe - aIm * xIm : aRe * xRe;
    if (COMPLEX) im -= aRe * xIm + aIm * xRe;
  }
  put(unknown, COMPLEX ? re : re + otherRe, im);
}

/** y −= column·known, for a dense y. */
export function subtractMultiple(count: i32, a: usize, y: usize, known: usize): void {
  const re = splat(-load<Real>(known)), im = alternate(imaginary(known), -imaginary(known));
  let left = count * <i32>ELEMENT;
  for (; left >= 64; left -= 64, a += 64, y += 64) {
    { // @repeat 4
      v128.store(y, maddScalar(v128.load(y, 16 * REPEAT), v128.load(a, 16 * REPEAT), re, im), 16 * REPEAT);
    }
  }
  for (; left > 0; left -= 16, a += 16, y += 16) storePart(y, maddScalar(v128.load(y), v128.load(a), re, im), left);
}

/** unknown −= columnᵀ·y, for a dense y. */
export function subtractDot(count: i32, a: usize, y: usize, unknown: usize): void {
  let left = count * <i32>ELEMENT, straight = splat(0), crossed = straight, second = straight, secondCrossed = straight;
  for (; left >= 32; left -= 32, a += 32, y += 32) {
    straight = madd(straight, v128.load(a), v128.load(y));
    second = madd(second, v128.load(a, 16), v128.load(y, 16));
    if (!COMPLEX) continue;
    crossed = madd(crossed, v128.load(a), swapParts(v128.load(y)));
    secondCrossed = madd(secondCrossed, v128.load(a, 16), swapParts(v128.load(y, 16)));
  }
  for (; left > 0; left -= 16, a += 16, y += 16) {
    const ofA = keepPart(v128.load(a), left), ofY = keepPart(v128.load(y), left);
    straight = madd(straight, ofA, ofY);
    if (COMPLEX) crossed = madd(crossed, ofA, swapParts(ofY));
  }
  const re = total(v128.mul<Real>(v128.add<Real>(straight, second), alternate(1, COMPLEX ? -1 : 1)));
  put(unknown, load<Real>(unknown) - re, imaginary(unknown) - total(v128.add<Real>(crossed, secondCrossed)));
}

/* @inline */ function total(x: v128): Real {
  const pairs = v128.add<Real>(x, swapParts(x)), first = v128.extract_lane<Real>(pairs, 0);
  return REAL === 8 ? first : first + <Real>f32x4.extract_lane(pairs, 2);
}

/** Divides the elements in `bytes` bytes by a pivot. A complex one is brought near 1 first, so that any size is safe. */
/* @inline */ export function divide(x: usize, bytes: usize, pivot: usize): void {
  const re = load<Real>(pivot), im = imaginary(pivot);
  if (!COMPLEX && bytes === ELEMENT) {
    store<Real>(x, load<Real>(x) / re);
    return;
  }
  const size = !COMPLEX ? re : abs(re) > abs(im) ? abs(re) : abs(im), a = re / size, b = im / size, square = a * a + b * b;
  const byRe = splat(a / square), byIm = alternate(b / square, -b / square);
  for (let i: usize = 0; i < bytes; i += 16) {
    const scaled = v128.div<Real>(v128.load(x + i), splat(size));
    storePart(x + i, COMPLEX ? madd(v128.mul<Real>(scaled, byRe), swapParts(scaled), byIm) : scaled, bytes - i);
  }
}
