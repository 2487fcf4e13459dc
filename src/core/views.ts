// Where a typed array lies. Hosts run these getters several times faster when called directly than through the properties.
import type { NumericArray } from './values.js';

function getter<Result>(name: string): (this: NumericArray) => Result {
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int32Array.prototype), name)?.get as () => Result;
}

const getBuffer = /* @__PURE__ */ getter<ArrayBufferLike>('buffer');
const getByteOffset = /* @__PURE__ */ getter<number>('byteOffset');

/** `array.buffer`. It still costs as much as twenty multiplications. */
export function bufferOf(array: NumericArray): ArrayBufferLike {
  return getBuffer.call(array);
}

/** `array.byteOffset`, which is free once the host has seen the array's type, as it has by its length. */
export function byteOffsetOf(array: NumericArray): number {
  return array.length >= 0 ? getByteOffset.call(array) : 0;
}

/** Whether `cells` cells of x from `ix` on, and as many of y from `iy` on, share memory. The arrays have one type. */
export function overlap(x: NumericArray, ix: number, y: NumericArray, iy: number, cells: number): boolean {
  const distance = (byteOffsetOf(y) - byteOffsetOf(x)) / x.BYTES_PER_ELEMENT + iy - ix;
  if (distance === 0 && Math.abs(x[ix] - y[iy]) > 0) return false; // one cell has one value
  return Math.abs(distance) < cells && bufferOf(x) === bufferOf(y);
}
