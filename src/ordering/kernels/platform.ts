// This folder is written in what TypeScript and AssemblyScript have in common, so one source runs as JavaScript and as WebAssembly,
// with the same results. It has no closures, literals of objects or optional arguments, and it reaches the host only through this
// module, which the build swaps for ../assembly/platform.ts. Destructuring has the one form `{ a, b } = name`,
// and a decorator stands in a comment.

/** A 32-bit integer. A variable that starts as an integer stays one; `number` is a double. */
export type int = number;
export type Ints = Int32Array;
export type Reals = Float64Array;

/** An array with any contents. */
export function allocate(count: int): Ints { return new Int32Array(count); }
export function filled(count: int, value: int): Ints { return new Int32Array(count).fill(value); }
export function copy(count: int, source: Ints, target: Ints): void { target.set(source.subarray(0, count)); }

/** `releaseTo(memoryMark())` frees every array and object that was made in between. JavaScript leaves that to its collector. */
export function memoryMark(): int { return 0; }
export const releaseTo: (mark: int) => void = () => undefined;

/** A choice without a branch, for a condition that the processor could not predict. */
export function choose(condition: boolean, a: int, b: int): int { return condition ? a : b; }
/** 1 or 0, likewise. */
export function oneIf(condition: boolean): int { return condition ? 1 : 0; }
export function smaller(a: int, b: int): int { return Math.min(a, b); }
export function larger(a: int, b: int): int { return Math.max(a, b); }
export function wrappedProduct(a: int, b: int): int { return Math.imul(a, b); }
export function leadingZeros(a: int): int { return Math.clz32(a); }
export function toReal(a: int): number { return a; }
/** Rounds towards zero. */
export function toInt(x: number): int { return x | 0; }
