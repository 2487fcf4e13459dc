// Index arrays of the routines whose C original takes `long`. The solvers compute on 32-bit indices.
import { describeValue } from './values.js';

/** An array of C `long`. */
export type LongIndices = Int32Array | BigInt64Array;

const INT32_MIN = -(2 ** 31), INT32_MAX = 2 ** 31 - 1;

/** Whether `value` is a BigInt64Array, be it from another realm. */
export function isBigIndices(value: unknown): value is BigInt64Array {
  return value instanceof BigInt64Array || (!(value instanceof Int32Array) && describeValue(value) === 'a BigInt64Array');
}

/**
 * A 32-bit copy of a BigInt64Array. Anything else, even `null`, is returned as it is, for the argument check to judge.
 * An index beyond 32 bits becomes the nearest 32-bit number: it stays out of range, and never wraps into range.
 */
export function narrowIndices<Other>(indices: BigInt64Array | Other): Int32Array | Other {
  if (!isBigIndices(indices)) return indices;
  const narrow = new Int32Array(indices.length);
  for (let i = 0; i < narrow.length; i++) narrow[i] = Math.max(INT32_MIN, Math.min(INT32_MAX, Number(indices[i])));
  return narrow;
}

/** Stores what a routine changed in `narrow`, the result of {@link narrowIndices}, in the caller's array. */
export function widenIndices(narrow: Int32Array | null | undefined, indices: LongIndices | null | undefined): void {
  if (!narrow || !isBigIndices(indices)) return;
  for (let i = 0; i < narrow.length; i++) {
    if (narrow[i] !== Math.max(INT32_MIN, Math.min(INT32_MAX, Number(indices[i])))) indices[i] = BigInt(narrow[i]);
  }
}

/** Runs a routine on 32-bit forms of its index arrays, and stores what it wrote. */
export function withNarrowIndices<Result>(arrays: (LongIndices | null)[], routine: (...narrow: (Int32Array | null)[]) => Result): Result {
  const narrow: (Int32Array | null)[] = [];
  // An array that is passed twice has one copy, so that the routine sees the overlap.
  for (const array of arrays) narrow.push(narrow[arrays.indexOf(array)] ?? narrowIndices<Int32Array | null>(array));
  const result = routine(...narrow);
  narrow.forEach((array, i) => widenIndices(array, arrays[i]));
  return result;
}
