// What the inline tests call, which the build puts in front of a chain of checks.
import { letter } from '../flags.js';
import type { NumericArray } from '../values.js';
import { byteOffsetOf } from '../views.js';

export { bufferOf } from '../views.js';

/** Whether `value` is a string that starts with one of `letters`, in either case. */
export function isFlag(value: string, letters: string): boolean {
  const code = letter(value).charCodeAt(0);
  for (let i = 0; i < letters.length; i++) if (letters.charCodeAt(i) === code) return true;
  return false;
}

/** The index of the first of n pivots that is no row number from 1 to n; −1 if there is none. */
export function firstBadPivot(ipiv: Int32Array, n: number): number {
  for (let i = 0; i < n; i++) if (ipiv[i] < 1 || ipiv[i] > n) return i;
  return -1;
}

/** Whether, in two views of one buffer, these numbers of leading cells have no byte in common. */
export function areApart(x: NumericArray, xCells: number, y: NumericArray, yCells: number): boolean {
  const distance = byteOffsetOf(y) - byteOffsetOf(x);
  return distance >= xCells * x.BYTES_PER_ELEMENT || -distance >= yCells * y.BYTES_PER_ELEMENT;
}

export function areDistinct(...values: unknown[]): boolean {
  for (let j = 1; j < values.length; j++) for (let i = 0; i < j; i++) if (values[i] === values[j]) return false;
  return true;
}
