// What the inline tests call, which the build puts in front of a chain of checks.
import { letter } from '../flags.js';
import type { NumericArray } from '../values.js';
import { bufferOf, byteOffsetOf } from '../views.js';

export { bufferOf, byteOffsetOf } from '../views.js';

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

/** The same for any two arrays. */
export function areSeparate(x: NumericArray, xCells: number, y: NumericArray, yCells: number): boolean {
  return areApart(x, xCells, y, yCells) || bufferOf(x) !== bufferOf(y);
}

const probe = /* @__PURE__ */ new ArrayBuffer(8);
const doubles = /* @__PURE__ */ new Float64Array(probe), singles = /* @__PURE__ */ new Float32Array(probe);
const words = /* @__PURE__ */ new Int32Array(probe);

/** What an Int32Array would show at the place of this double; NaN for NaN, whose bits a host may change. */
export function wordOfDouble(x: number): number {
  doubles[0] = x;
  return x === x ? words[0] : NaN;
}

export function wordOfSingle(x: number): number {
  singles[0] = x;
  return x === x ? words[0] : NaN;
}

export function areDistinct(...values: unknown[]): boolean {
  for (let j = 1; j < values.length; j++) for (let i = 0; i < j; i++) if (values[i] === values[j]) return false;
  return true;
}
