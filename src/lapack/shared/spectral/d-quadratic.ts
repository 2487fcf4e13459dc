import { abs, add, conj, fromParts, im, mul, mulReal, re, type Scalar } from '../../../core/d-precision.js';

/** p ± √square, with the sign that gives the greater modulus. In real arithmetic, `square` must not be negative. */
export function fartherRoot(p: Scalar, square: Scalar): Scalar {
  const major = Math.sqrt((abs(square) + Math.abs(re(square))) / 2), minor = major > 0 ? im(square) / (2 * major) : 0;
  const root = re(square) >= 0 ? fromParts(major, minor) : fromParts(minor, major);
  return add(p, mulReal(root, re(mul(conj(p), root)) < 0 ? -1 : 1));
}
