// Arithmetic on 128-bit vectors of the precision's elements.
import { COMPLEX, ELEMENT, FUSED, REAL, Real } from './precision';

export function splat(x: Real): v128 {
  return v128.splat<Real>(x);
}

/** sum + x·y, lane by lane. */
export function madd(sum: v128, x: v128, y: v128): v128 {
  return FUSED ? v128.relaxed_madd<Real>(x, y, sum) : v128.add<Real>(sum, v128.mul<Real>(x, y));
}

/** `even` in the lanes of real parts, and `odd` in those of imaginary parts. */
export function alternate(even: Real, odd: Real): v128 {
  return REAL === 8 ? f64x2(<f64>even, <f64>odd) : f32x4(<f32>even, <f32>odd, <f32>even, <f32>odd);
}

/** Exchanges the real and imaginary parts of each element. */
export function swapParts(x: v128): v128 {
  return REAL === 8 ? v128.shuffle<f64>(x, x, 1, 0) : v128.shuffle<f32>(x, x, 1, 0, 3, 2);
}

/** sum + x·s for a scalar s, given as re = splat(re s) and im = alternate(−im s, im s). */
/* @inline */ export function maddScalar(sum: v128, x: v128, re: v128, im: v128): v128 {
  return COMPLEX ? madd(madd(sum, x, re), swapParts(x), im) : madd(sum, x, re);
}

/** x·s, for a scalar given in the same way. */
/* @inline */ export function timesScalar(x: v128, re: v128, im: v128): v128 {
  return COMPLEX ? madd(v128.mul<Real>(x, re), swapParts(x), im) : v128.mul<Real>(x, re);
}

/** The imaginary part of the element at an address. */
export function imaginary(at: usize): Real {
  return COMPLEX ? load<Real>(at, REAL) : 0;
}

/** |re| + |im| of the element at an address. */
export function magnitude(x: usize): Real {
  return abs(load<Real>(x)) + abs(imaginary(x));
}

/** Stores the element re + im·i. */
/* @inline */ export function put(to: usize, re: Real, im: Real): void {
  store<Real>(to, re);
  if (COMPLEX) store<Real>(to, im, REAL);
}

export function copyElement(to: usize, from: usize): void {
  if (ELEMENT === 16) v128.store(to, v128.load(from));
  else if (ELEMENT === 8) store<u64>(to, load<u64>(from));
  else store<u32>(to, load<u32>(from));
}

/** Stores the first `bytes` bytes of x, or all 16. */
/* @inline */ export function storePart(to: usize, x: v128, bytes: usize): void {
  if (bytes >= 16) v128.store(to, x);
  else if (REAL === 8 || bytes >= 8) {
    v128.store64_lane(to, x, 0);
    if (ELEMENT === 4 && bytes === 12) v128.store32_lane(to, x, 2, 8);
  } else v128.store32_lane(to, x, 0);
}

/** x, with zeros after its first `bytes` bytes. */
/* @inline */ export function keepPart(x: v128, bytes: usize): v128 {
  return v128.and(x, i32x4.lt_u(i32x4(0, 4, 8, 12), i32x4.splat(<i32>bytes)));
}

/** Whether a pivot of this size, |re| + |im|, is so far from overflow and underflow that its square is safe. */
/* @inline */ export function isModerate(size: Real): bool {
  return REAL === 8 ? size > <Real>1e-150 && size < <Real>1e150 : size > <Real>1e-18 && size < <Real>1e18;
}
