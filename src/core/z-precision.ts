// The complex scalars, under the names that d-precision.ts explains.
import { ArgumentCheck } from './check/argument-check.js';
import { type Complex, divideExtremes, LARGE, modulus, SMALL } from './complex.js';
import { round } from './d-machine.js';
import { REAL_BYTES } from './d-precision.js';
import type { Flag } from './flags.js';

export * from './d-machine.js';

/** @inline */
export type Scalar = Complex;

/** @inline */
export type Adjoint = 'C';
/** @inline */
export type SymmetricTrans = Flag<'N' | 'T'>;

export const COMPLEX: boolean = true;
export const WIDTH: number = 2;
export const ZERO: Scalar = { re: 0, im: 0 }, ONE: Scalar = { re: 1, im: 0 }, MINUS_ONE: Scalar = { re: -1, im: 0 };

const checker = /* @__PURE__ */ new ArgumentCheck(Float64Array, 2);

export function check(routine: string): ArgumentCheck { return checker.start(routine); }

export function allocate(length: number): Float64Array { return new Float64Array(2 * length); }
export function from(a: Float64Array, offset: number): Float64Array { return a.subarray(2 * offset); }
export function get(a: Float64Array, i: number): Scalar { return { re: a[2 * i], im: a[2 * i + 1] }; }
export function set(a: Float64Array, i: number, x: Scalar): void { a[2 * i] = x.re; a[2 * i + 1] = x.im; }

export function fromReal(x: number): Scalar { return { re: x, im: 0 }; }
export function fromParts(real: number, imaginary: number): Scalar { return { re: real, im: imaginary }; }
export function rounded(x: Scalar): Scalar { return { re: round(x.re), im: round(x.im) }; }
export function re(x: Scalar): number { return x.re; }
export function im(x: Scalar): number { return x.im; }
export function isZero(x: Scalar): boolean { return x.re === 0 && x.im === 0; }
export function isNonzero(x: unknown): boolean { return (x as Complex | undefined)?.re !== 0 || (x as Complex).im !== 0; }
export function isOne(x: Scalar): boolean { return x.re === 1 && x.im === 0; }

export function add(x: Scalar, y: Scalar): Scalar { return { re: x.re + y.re, im: x.im + y.im }; }
export function sub(x: Scalar, y: Scalar): Scalar { return { re: x.re - y.re, im: x.im - y.im }; }
export function mul(x: Scalar, y: Scalar): Scalar { return { re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re }; }
export function mulReal(x: Scalar, y: number): Scalar { return { re: x.re * y, im: x.im * y }; }
export function divReal(x: Scalar, y: number): Scalar { return { re: x.re / y, im: x.im / y }; }
export function neg(x: Scalar): Scalar { return { re: -x.re, im: -x.im }; }
export function conj(x: Scalar): Scalar { return { re: x.re, im: -x.im }; }
export function conjIf(x: Scalar, wanted: boolean): Scalar { return { re: x.re, im: wanted ? -x.im : x.im }; }
export function realIf(x: Scalar, wanted: boolean): Scalar { return { re: x.re, im: wanted ? 0 : x.im }; }

/** With no needless overflow or underflow. */
export function div(x: Scalar, y: Scalar): Scalar {
  const xSize = abs1(x), ySize = abs1(y);
  return y.im === 0 ? divReal(x, y.re)
    : ySize > SMALL && ySize < LARGE && xSize < LARGE && (xSize > SMALL || xSize === 0) ? divReal(mul(x, conj(y)), abs2(y))
    : divideExtremes(x.re, x.im, y.re, y.im);
}

export function roundedMultiplyAdd(sum: Scalar, x: Scalar, y: Scalar): Scalar {
  return {
    re: round(round(sum.re + round(x.re * y.re)) - round(x.im * y.im)),
    im: round(round(sum.im + round(x.im * y.re)) + round(x.re * y.im)),
  };
}

export function abs(x: Scalar): number {
  const square = abs2(x); // that of a single is never out of range
  return REAL_BYTES < 8 || (square < LARGE && (square > SMALL || isZero(x))) ? Math.sqrt(square) : modulus(x.re, x.im);
}
export function abs1(x: Scalar): number { return Math.abs(x.re) + Math.abs(x.im); }
export function abs2(x: Scalar): number { return x.re * x.re + x.im * x.im; }
