// Like ordering/kernels, whose platform.ts gives the rules, this folder runs both as JavaScript and as WebAssembly.
// The build swaps this module and values.ts for those in ../assembly. Nothing here has a precision.
import type { int, Ints } from '../../ordering/kernels/platform.js';

export { type int, type Ints, larger, leadingZeros, type Reals, smaller, toInt, toReal } from '../../ordering/kernels/platform.js';
export { EMPTY } from '../constants.js';

/** The cells of `array` from `start` on, not copied. */
export function part(array: Ints, start: int): Ints { return array.subarray(start); }
