// The caller's values. Real ones are one array; z-values.ts has the same names for complex ones, split or packed.
// @twins z
import type { Access, ArgumentCheck } from '../../core/check/argument-check.js';

export type Values = Float64Array;

/** Names `length` values to an argument check. `name` is that of the real part. */
export const checkValues: (
  checker: ArgumentCheck, name: string, real: Float64Array | null, imaginary: Float64Array | null, length: number, access: Access,
) => ArgumentCheck = (checker, name, real, _imaginary, length, access) => checker.reals(name, real, length, access);

export const valuesOf: (real: Float64Array, imaginary: Float64Array | null) => Values = (real) => real;

/** The first `length` values, in the form that the rest of the library takes. */
export const packedValues: (real: Float64Array, imaginary: Float64Array | null, length: number) => Float64Array = (real) => real;

export function read(values: Values, i: number): number { return values[i]; }
export function write(values: Values, i: number, x: number): void { values[i] = x; }

/** The real operations in a division, and in a multiplication with a subtraction. */
export const DIVIDE_FLOPS: number = 1, UPDATE_FLOPS: number = 2;
