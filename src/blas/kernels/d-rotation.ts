// Plane rotations: [x; y] := [c s; −conj(s) c]·[x; y], with a real c.
import { modulus } from '../../core/complex.js';
import {
  abs, abs1, add, conj, divReal, fromReal, get, im, isZero, MINUS_ONE, mul, mulReal, ONE, re, type Scalar, set, sub,
  ZERO,
} from '../../core/d-precision.js';

/** Rotates each pair of elements of x and y. */
export function rot(
  n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number, c: number, s: Scalar,
): void {
  // @unroll 2
  for (let i = 0; i < n; i++, ix += incx, iy += incy) {
    const first = get(x, ix), second = get(y, iy);
    set(y, iy, sub(mulReal(second, c), mul(conj(s), first)));
    set(x, ix, add(mulReal(first, c), mul(s, second)));
  }
}

/** The rotation that takes [f; g] to [r; 0]. One object serves many, so that a loop allocates nothing. */
export class Rotation {
  c = 1;
  s = ZERO;
  r = ZERO;

  /**
   * Finds the one with c ≥ 0, whose r has the phase of f, or is positive if f is zero. Nothing overflows or underflows
   * needlessly. See Bindel, Demmel, Kahan and Marques, "On computing Givens rotations reliably and efficiently".
   */
  find(f: Scalar, g: Scalar): this {
    if (isZero(g)) return this.become(1, ZERO, f);
    if (isZero(f)) return this.become(0, conj(phaseOf(g)), fromReal(abs(g)));
    const scale = rescaling(Math.max(abs1(f), abs1(g))), scaledG = mulReal(g, scale), phase = phaseOf(f);
    const size = abs(mulReal(f, scale)), norm = modulus(size, abs(scaledG));
    return this.become(size / norm, mul(phase, divReal(conj(scaledG), norm)), divReal(mulReal(phase, norm), scale));
  }

  private become(c: number, s: Scalar, r: Scalar): this {
    this.c = c;
    this.s = s;
    this.r = r;
    return this;
  }
}

/** A power of two that takes a size away from the ends of the range of doubles, in which all arithmetic is done. */
function rescaling(size: number): number {
  return size < 2 ** -500 ? 2 ** 600 : size > 2 ** 500 ? 2 ** -600 : 1;
}

/** x / |x|; 1 if x is zero. */
export function phaseOf(x: Scalar): Scalar {
  if (im(x) === 0) return re(x) < 0 ? MINUS_ONE : ONE;
  const scaled = mulReal(x, rescaling(abs1(x)));
  return divReal(scaled, abs(scaled));
}
