// The checks of arguments that are not matrices.
import { describeValue, isArrayOf } from '../../core/values.js';

/** Indices are 32-bit integers. */
const MAX_SIZE = 2 ** 31 - 2;

export function checkSize(routine: string, name: string, size: unknown): asserts size is number {
  if (typeof size !== 'number' || !Number.isInteger(size) || size < 0 || size > MAX_SIZE) {
    throw new RangeError(`${routine}: ${name} must be an integer from 0 to ${MAX_SIZE}, but is ${describeValue(size)}`);
  }
}

export function checkIndex(routine: string, name: string, index: number, size: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= size) {
    throw new RangeError(`${routine}: ${name} must be an integer with 0 ≤ index < ${size}, but is ${describeValue(index)}`);
  }
}

export function checkChoice(routine: string, name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) {
    throw new RangeError(`${routine}: ${name} must be one of ${choices.map(describeValue).join(', ')}, but is ${describeValue(value)}`);
  }
}

export function checkFlag(routine: string, name: string, value: unknown): void {
  if (typeof value !== 'boolean') throw new TypeError(`${routine}: ${name} must be true or false, but is ${describeValue(value)}`);
}

/** For a function whose original takes more arguments, which ported code may still pass. `expected` lists those it does take. */
export function checkNoSurplus(routine: string, expected: string, surplus: readonly unknown[]): void {
  const extra = surplus.find((argument) => argument !== undefined);
  if (extra !== undefined) throw new TypeError(`${routine}: the arguments are ${expected}, but ${describeValue(extra)} follows them`);
}

/** Whether `value` keeps what it holds in named properties, as an array or a `Map` does not. */
export function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/** A misspelt option would otherwise be ignored in silence. */
export function checkOptions(routine: string, options: unknown, names: readonly string[]): void {
  if (!isRecord(options)) {
    throw new TypeError(`${routine}: the options must be an object { ${names.join(', ')} }, but are ${describeValue(options)}`);
  }
  for (const name of Object.keys(options)) checkChoice(routine, 'an option', name, names);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** A list of integers as an `Int32Array`: the list itself, if it is one. */
export function integers(routine: string, name: string, list: ArrayLike<number>): Int32Array {
  if (isArrayOf(Int32Array, list)) return list as Int32Array;
  if (!isList(list)) throw new TypeError(`${routine}: ${name} must be an array of integers, but is ${describeValue(list)}`);
  const array = new Int32Array(list.length);
  for (let k = 0; k < array.length; k++) {
    const item = list[k];
    if (typeof item !== 'number' || item !== (item | 0)) {
      throw new RangeError(`${routine}: ${name}[${k}] must be a 32-bit integer, but is ${describeValue(item)}`);
    }
    array[k] = item;
  }
  return array;
}

/** A list of numbers as a `Float64Array`: the list itself, if it is one. */
export function reals(routine: string, name: string, list: ArrayLike<number>): Float64Array {
  if (isArrayOf(Float64Array, list)) return list as Float64Array;
  if (!isList(list)) throw new TypeError(`${routine}: ${name} must be an array of numbers, but is ${describeValue(list)}`);
  const array = new Float64Array(list.length);
  for (let k = 0; k < array.length; k++) {
    if (typeof list[k] !== 'number') throw new TypeError(`${routine}: ${name}[${k}] must be a number, but is ${describeValue(list[k])}`);
    array[k] = list[k];
  }
  return array;
}

/** `length` zeros, or an error that says what was too large. */
export function zeros(what: string, length: number): Float64Array {
  try {
    return new Float64Array(length);
  } catch (cause) {
    throw new RangeError(`out of memory: ${what} needs ${(length / 2 ** 27).toFixed(1)} GiB`, { cause });
  }
}
