// Values as the reports print them.
// @twins z
import { check, COMPLEX, im, re, type Scalar } from '../../core/d-precision.js';
import { UMFPACK_OK } from '../constants.js';
import { optional } from '../support/arguments.js';
import { checkValues, read, valuesOf } from '../support/d-values.js';

export function format(x: Scalar): string {
  return COMPLEX ? `${re(x)} ${im(x) < 0 ? '-' : '+'} ${Math.abs(im(x))}i` : `${re(x)}`;
}

export function formatEntry(row: number, column: number, real: Float64Array | null, imaginary: Float64Array | null, at: number): string {
  return `(${row}, ${column})${real ? ` ${format(read(valuesOf(real, imaginary), at))}` : ''}`;
}

/** Checks values that may be absent, and gives success. */
export function valuesStatus(routine: string, name: string, real: Float64Array | null, imaginary: Float64Array | null, length: number): number {
  checkValues(check(routine), name, real, imaginary, length, optional(real)).finish();
  return UMFPACK_OK;
}
