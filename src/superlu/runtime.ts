// What a C program calls for memory and time. Every array starts as zeros, and none needs freeing.
import { check } from '../core/d-precision.js';

function lengthOf(routine: string, n: number): number {
  check(routine).integer('n', n).validIf(!(n < 0), `must not be negative, but is ${n}`).finish();
  return n;
}

/**
 * Makes an array of integers.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function intMalloc(n: number): Int32Array {
  return new Int32Array(lengthOf('intMalloc', n));
}

/**
 * The same as {@link intMalloc}.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function intCalloc(n: number): Int32Array {
  return new Int32Array(lengthOf('intCalloc', n));
}

/**
 * Makes an array of single-precision numbers.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function floatMalloc(n: number): Float32Array {
  return new Float32Array(lengthOf('floatMalloc', n));
}

/**
 * The same as {@link floatMalloc}.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function floatCalloc(n: number): Float32Array {
  return new Float32Array(lengthOf('floatCalloc', n));
}

/**
 * Makes an array of double-precision numbers.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function doubleMalloc(n: number): Float64Array {
  return new Float64Array(lengthOf('doubleMalloc', n));
}

/**
 * The same as {@link doubleMalloc}.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function doubleCalloc(n: number): Float64Array {
  return new Float64Array(lengthOf('doubleCalloc', n));
}

/**
 * Makes an array of single-precision complex numbers, interleaved.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function complexMalloc(n: number): Float32Array {
  return new Float32Array(2 * lengthOf('complexMalloc', n));
}

/**
 * The same as {@link complexMalloc}.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function complexCalloc(n: number): Float32Array {
  return new Float32Array(2 * lengthOf('complexCalloc', n));
}

/**
 * Makes an array of double-precision complex numbers, interleaved.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function doublecomplexMalloc(n: number): Float64Array {
  return new Float64Array(2 * lengthOf('doublecomplexMalloc', n));
}

/**
 * The same as {@link doublecomplexMalloc}.
 *
 * @param n - (in) The number of elements.
 * @returns That many zeros.
 * @category SuperLU
 */
export function doublecomplexCalloc(n: number): Float64Array {
  return new Float64Array(2 * lengthOf('doublecomplexCalloc', n));
}

/**
 * Does nothing: an array is garbage once nothing refers to it.
 *
 * @param address - Not referenced.
 * @category SuperLU
 */
export function SUPERLU_FREE(address: unknown): void {
  void address;
}

/**
 * Stops the program, as C's macro does, by throwing an `Error`.
 *
 * @param message - (in) Its message.
 * @category SuperLU
 */
export function ABORT(message: string): never {
  throw new Error(message);
}

/**
 * Reads the wall clock.
 *
 * @returns The seconds since a moment that stays the same while the program runs.
 * @category SuperLU
 */
export function SuperLU_timer_(): number {
  return performance.now() / 1000;
}
