// Like ordering/kernels, whose platform.ts gives the rules, this folder runs both as JavaScript and as WebAssembly.
// The build swaps this module and values.ts for those in ../assembly. Nothing here has a precision.
import type { int, Ints } from '../../ordering/kernels/platform.js';

export { choose, type int, type Ints, larger, oneIf, type Reals, smaller, toInt, toReal } from '../../ordering/kernels/platform.js';
export { EMPTY } from '../constants.js';

/** Without a branch. If b is NaN, it is a. */
export function largerReal(a: number, b: number): number { return b > a ? b : a; }

/** The cells of `array` from `start` on, not copied. */
export function part(array: Ints, start: int): Ints { return array.subarray(start); }
