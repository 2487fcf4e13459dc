// The real Schur form of a 2×2 matrix, in the standard form of Bai and Demmel, "On swapping diagonal blocks in real Schur
// form" (1993). The matrix is a multiple of I, plus [p h; h −p], plus [0 k; −k 0]. A rotation changes only the second term.
// @twins s
import { LARGE, modulus, SMALL } from '../../core/complex.js';
import { round } from '../../core/d-precision.js';
import { magnifier } from '../small/triangle-svd.js';

class StandardBlock {
  /** The form [a b; c d], in this precision. Either c = 0, or a = d and b·c < 0. */
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  /** The form is Rᵀ·A·R, where R = [cos −sin; sin cos]. */
  cos = 1;
  sin = 0;
  /** The eigenvalues are a + imaginary·i and d − imaginary·i. */
  imaginary = 0;

  /** Finds the form of A = [a b; c d]. */
  find(a: number, b: number, c: number, d: number): this {
    const size = Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d);
    const scale = size > 2 ** 1021 ? 1 / 8 : size < SMALL ? LARGE : 1;
    this.a = a * scale;
    this.b = b * scale;
    this.c = c * scale;
    this.d = d * scale;
    this.cos = 1;
    this.sin = 0;
    if (this.b !== 0 && this.c !== 0 && !(a === d && Math.sign(b) === -Math.sign(c))) this.reduce();

    this.a = round(this.a / scale);
    this.b = round(this.b / scale);
    this.c = round(this.c / scale);
    this.d = round(this.d / scale);
    if (this.b === 0 && this.c !== 0) this.turnQuarter(); // only now, because b may have underflowed
    this.imaginary = this.c === 0 ? 0 : imaginaryPart(this.b, this.c);
    return this;
  }

  /** The eigenvalues are (a + d)/2 ± √(p² + b·c). */
  private reduce(): void {
    const { b, c } = this, p = (this.a - this.d) / 2, size = p * p + Math.abs(b * c);
    const scale = size < 2 ** -900 ? 2 ** 600 : size > 2 ** 900 ? 2 ** -600 : 1;
    const discriminant = (p * scale) * (p * scale) + (b * scale) * (c * scale);
    const root = Math.sqrt(Math.abs(discriminant)) / scale;
    if (discriminant < 0) this.equalizeDiagonal(p, root);
    else this.triangularize(p < 0 ? p - root : p + root);
  }

  /** (z, c) is an eigenvector, of the eigenvalue d + z. */
  private triangularize(z: number): void {
    const { b, c, d } = this;
    this.a = d + z;
    // Of b and c, divide the one that stays in range
    this.d = d - ((Math.abs(b) > Math.abs(c)) === (Math.abs(z) > 1) ? (b / z) * c : (c / z) * b);
    this.b = b - c;
    this.c = 0;
    this.aim(z, c);
  }

  /** The least rotation that makes p zero. Of h ± k, the one that would cancel follows from b·c = −root². */
  private equalizeDiagonal(p: number, root: number): void {
    const h = (this.b + this.c) / 2, k = (this.b - this.c) / 2, sign = h < 0 ? -1 : 1, radius = modulus(p, h);
    const larger = sign * (radius + Math.abs(k)), smaller = -(root / larger) * root;
    this.a = this.d = (this.a + this.d) / 2;
    this.b = sign * k > 0 ? larger : smaller;
    this.c = sign * k > 0 ? smaller : larger;
    if (radius > 0) this.aim(radius + Math.abs(h), -sign * p);
  }

  /** Makes (cos, sin) point along (x, y). */
  private aim(x: number, y: number): void {
    const scale = magnifier(x, y), length = modulus(x * scale, y * scale);
    this.cos = x * scale / length;
    this.sin = y * scale / length;
  }

  /** A further right angle takes a lower triangle to an upper one. */
  private turnQuarter(): void {
    const { a, cos } = this;
    this.a = this.d;
    this.b = -this.c;
    this.c = 0;
    this.d = a;
    this.cos = 0 - this.sin;
    this.sin = cos;
  }
}

/** The positive imaginary part of the eigenvalues of a standard block with b and c off its diagonal. */
export function imaginaryPart(b: number, c: number): number {
  return round(Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c)));
}

/** One object serves all, so that a loop allocates nothing. The next `find` overwrites its fields. */
export const standardBlock = /* @__PURE__ */ new StandardBlock();
