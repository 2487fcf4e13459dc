// The `kernels` folders of the orderings, SuperLU and UMFPACK are written in what TypeScript and AssemblyScript have in
// common, so one source runs as JavaScript and as WebAssembly, with the same results. They have no closures, literals of
// objects or optional arguments, and they reach the host only through this module, which the build swaps for
// ../assembly/platform.ts. Destructuring has the one form `{ a, b } = name`, and a decorator stands in a comment.

/** A 32-bit integer. A variable that starts as an integer stays one; `number` is a double. */
export type int = number;
export type Ints = Int32Array;
export type Reals = Float64Array;

/** An array with any contents. */
export function allocate(count: int): Ints { return new Int32Array(count); }
export function filled(count: int, value: int): Ints { return new Int32Array(count).fill(value); }
export function copy(count: int, source: Ints, target: Ints): void { target.set(source.subarray(0, count)); }
/** The cells of `array` from `start` on, not copied. */
export function part(array: Ints, start: int): Ints { return array.subarray(start); }

/** An array with any contents. */
export function allocateReals(count: int): Reals { return new Float64Array(count); }

/** Copies between arrays, or towards the start of one. */
export function moveReals(count: int, source: Reals, from: int, target: Reals, to: int): void {
  if (count > 32) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

/** The view of an array that starts at `offset`. */
export function realsFrom(array: Reals, offset: int): Reals { return array.subarray(offset); }

/** The size of an array, as an integer. One whose offsets would pass 32 bits counts as a lack of memory. */
export function checkedSize(size: number): int {
  if (size >= 2 ** 31) throw new RangeError('the factorization needs too large an array');
  return size | 0;
}

/**
 * `releaseTo(memoryMark())` frees every array and object that was made in between. JavaScript leaves that to its collector.
 */
export function memoryMark(): int { return 0; }
export const releaseTo: (mark: int) => void = () => undefined;

/** A choice without a branch, for a condition that the processor could not predict. */
export function choose(condition: boolean, a: int, b: int): int { return condition ? a : b; }
/** 1 or 0, likewise. */
export function oneIf(condition: boolean): int { return condition ? 1 : 0; }
export function smaller(a: int, b: int): int { return Math.min(a, b); }
export function larger(a: int, b: int): int { return Math.max(a, b); }
/** Without a branch. If b is NaN, it is a. */
export function largerReal(a: number, b: number): number { return b > a ? b : a; }
export function absolute(x: number): number { return Math.abs(x); }
export function wrappedProduct(a: int, b: int): int { return Math.imul(a, b); }
export function leadingZeros(a: int): int { return Math.clz32(a); }
export function toReal(a: int): number { return a; }
/** Rounds towards zero. */
export function toInt(x: number): int { return x | 0; }
