// The singular values and vectors of [f g; 0 h], for f, g, h ≥ 0. No step subtracts rounded numbers, so each result has
// a small relative error, which Demmel and Kahan ask for in "Accurate singular values of bidiagonal matrices".
import { LARGE, modulus, SMALL } from '../../core/complex.js';

/** One object serves many triangles, so that a loop allocates nothing. */
class TriangleSvd {
  high = 0;
  low = 0;
  /** The left and right singular vectors of `high`, whose elements are not negative. */
  leftCos = 1;
  leftSin = 0;
  rightCos = 1;
  rightSin = 0;

  findValues(f: number, g: number, h: number): this {
    this.findScaledHigh(f, g, h, rescaling(f, g, h));
    return this;
  }

  find(f: number, g: number, h: number): this {
    // With f < h, it solves [h g; 0 f], which has the same vectors, reversed and on the other sides.
    const scale = rescaling(f, g, h), larger = Math.max(f, h) * scale, smaller = Math.min(f, h) * scale;
    const high = this.findScaledHigh(f, g, h, scale);
    const first = share(larger, high), corner = share(g * scale, high), last = smaller > 0 ? smaller / high : smaller;
    const tilt = share(larger - smaller, high) * (first + last) + corner * corner, lift = magnifier(tilt, corner * last);
    const skew = lift * tilt, coupling = 2 * (lift * corner) * last;
    const major = skew + modulus(skew, coupling) || 1, length = modulus(major, coupling);
    const p = major / length, q = coupling / length, r = high === 0 ? 1 : first * p, s = corner * p + last * q;
    this.leftCos = f < h ? s : p;
    this.leftSin = f < h ? r : q;
    this.rightCos = f < h ? q : r;
    this.rightSin = f < h ? p : s;
    return this;
  }

  /** Sets both singular values, and returns the greater times `scale`. */
  private findScaledHigh(f: number, g: number, h: number, scale: number): number {
    const larger = Math.max(f, h) * scale, smaller = Math.min(f, h) * scale;
    const high = (modulus(larger + smaller, g * scale) + modulus(larger - smaller, g * scale)) / 2;
    this.high = high / scale;
    this.low = Math.min(f, h) * share(larger, high);
    return high;
  }
}

export const triangleSvd = /* @__PURE__ */ new TriangleSvd();

/** part / whole, where the whole may be zero, or infinite because of this part. */
function share(part: number, whole: number): number {
  return part === whole ? Math.sign(whole) : part / whole;
}

/** A power of two that takes a direction (x, y) out of the subnormal numbers, whose length would be inexact. */
export function magnifier(x: number, y: number): number {
  return Math.abs(x) + Math.abs(y) < SMALL ? LARGE : 1;
}

/** A power of two at which sums of these numbers neither overflow nor lose digits. */
export function rescaling(x: number, y: number, z: number): number {
  const size = Math.max(Math.abs(x), Math.abs(y), Math.abs(z));
  return size > 2 ** 1000 ? 2 ** -3 : size < 2 ** -900 ? 2 ** 200 : 1;
}
