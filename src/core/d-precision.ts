// The real scalars. Code that computes only through these names serves all four precisions; z-precision.ts has
// the same names for complex scalars. Offsets count elements, whatever their width.
// The build expands each function that takes or gives a `Scalar` in place, so its body must stay an expression or two.
import { ArgumentCheck } from './check/argument-check.js';
import { round } from './d-machine.js';
import type { Trans } from './flags.js';

export * from './d-machine.js';

/** @inline */
export type Scalar = number;

/** The letter by which a flag asks for the conjugate transpose. @inline */
export type Adjoint = 'T';
/** The TRANS flag of an update of a symmetric matrix. @inline */
export type SymmetricTrans = Trans;

export const COMPLEX: boolean = false;
/** The array cells that one element takes. */
export const WIDTH: number = 1;
export const ZERO: Scalar = 0, ONE: Scalar = 1, MINUS_ONE: Scalar = -1;

const checker = /* @__PURE__ */ new ArgumentCheck(Float64Array, 1);

/** Starts the check of a routine's arguments. */
export function check(routine: string): ArgumentCheck { return checker.start(routine); }

/** A new array of `length` zeros. */
export function allocate(length: number): Float64Array { return new Float64Array(length); }
/** The view of `a` that starts at `offset`: Fortran's `A(I)` as an array argument. */
export function from(a: Float64Array, offset: number): Float64Array { return a.subarray(offset); }
export function get(a: Float64Array, i: number): Scalar { return a[i]; }
export function set(a: Float64Array, i: number, x: Scalar): void { a[i] = x; }

export function fromReal(x: number): Scalar { return x; }
/** re + im·i, where a real scalar has no place for the second. */
export function fromParts(real: number, _imaginary: number): Scalar { return real; }
/** Rounds a result to this precision. */
export function rounded(x: Scalar): Scalar { return round(x); }
export function re(x: Scalar): number { return x; }
export function im(_x: Scalar): number { return 0; }
export function isZero(x: Scalar): boolean { return x === 0; }
/** The opposite of `isZero`, which may be asked of an argument not yet checked. */
export function isNonzero(x: unknown): boolean { return x !== 0; }
export function isOne(x: Scalar): boolean { return x === 1; }

export function add(x: Scalar, y: Scalar): Scalar { return x + y; }
export function sub(x: Scalar, y: Scalar): Scalar { return x - y; }
export function mul(x: Scalar, y: Scalar): Scalar { return x * y; }
/** sum + x·y as SIMD code has it, rounded after each real operation. */
export function roundedMultiplyAdd(sum: Scalar, x: Scalar, y: Scalar): Scalar { return round(sum + round(x * y)); }
export function div(x: Scalar, y: Scalar): Scalar { return x / y; }
export function mulReal(x: Scalar, y: number): Scalar { return x * y; }
export function divReal(x: Scalar, y: number): Scalar { return x / y; }
export function neg(x: Scalar): Scalar { return -x; }
export function conj(x: Scalar): Scalar { return x; }
/** The conjugate of `x` where `wanted`, and otherwise `x`. */
export function conjIf(x: Scalar, _wanted: boolean): Scalar { return x; }
/** The real part of `x` where `wanted`, as on the diagonal of a Hermitian matrix, and otherwise `x`. */
export function realIf(x: Scalar, _wanted: boolean): Scalar { return x; }

/** The modulus. */
export function abs(x: Scalar): number { return Math.abs(x); }
/** |re| + |im|: the cheap measure by which LAPACK picks pivots and bounds errors. */
export function abs1(x: Scalar): number { return Math.abs(x); }
/** The square of the modulus, which may overflow or underflow. */
export function abs2(x: Scalar): number { return x * x; }
