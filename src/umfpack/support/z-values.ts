// The caller's complex values, under the names that d-values.ts explains. Without an imaginary array they are packed.
// @twins none
import type { Access, ArgumentCheck } from '../../core/check/argument-check.js';
import type { Complex } from '../../core/complex.js';

export interface Values {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  /** 1 if packed, where value i takes cells 2i and 2i + 1; 0 if split. */
  readonly packed: number;
}

export function checkValues(
  checker: ArgumentCheck, name: string, real: Float64Array | null, imaginary: Float64Array | null, length: number, access: Access,
): ArgumentCheck {
  if (!imaginary) return checker.reals(name, real, 2 * length, access);
  return checker.reals(name, real, length, access).reals(`${name[0]}z`, imaginary, length, access);
}

export function valuesOf(real: Float64Array, imaginary: Float64Array | null): Values {
  return { real, imaginary: imaginary ?? real, packed: imaginary ? 0 : 1 };
}

export function packedValues(real: Float64Array, imaginary: Float64Array | null, length: number): Float64Array {
  if (!imaginary) return real;
  const packed = new Float64Array(2 * length);
  for (let i = 0; i < length; i++) {
    packed[2 * i] = real[i];
    packed[2 * i + 1] = imaginary[i];
  }
  return packed;
}

export function read({ real, imaginary, packed }: Values, i: number): Complex {
  return { re: real[i << packed], im: imaginary[(i << packed) + packed] };
}

export function write({ real, imaginary, packed }: Values, i: number, x: Complex): void {
  real[i << packed] = x.re;
  imaginary[(i << packed) + packed] = x.im;
}

export const DIVIDE_FLOPS: number = 6, UPDATE_FLOPS: number = 8;
