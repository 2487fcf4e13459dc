// What these kernels need besides ordering/kernels/platform.ts. The build swaps this module for ../assembly/platform.ts.
import type { int, Reals } from '../../ordering/kernels/platform.js';

/** An array with any contents. */
export function allocateReals(count: int): Reals { return new Float64Array(count); }

/** Copies between arrays, or towards the start of one. */
export function moveReals(count: int, source: Reals, from: int, target: Reals, to: int): void {
  if (count > 32) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

/** The view of an array that starts at `offset`. */
export function realsFrom(array: Reals, offset: int): Reals { return array.subarray(offset); }

export function absolute(x: number): number { return Math.abs(x); }

/** The size of an array, as an integer. One whose offsets would pass 32 bits counts as a lack of memory. */
export function checkedSize(size: number): int {
  if (size >= 2 ** 31) throw new RangeError('the factorization needs too large an array');
  return size | 0;
}
