import type { Complex } from './complex.js';
import { describeValue, isArrayOf, type NumericArray } from './values.js';

/** A scalar that a routine writes: Fortran's output argument, or C's pointer. Any `{ value }` object will do. */
export interface Ref<T> {
  value: T;
}

/** Makes a {@link Ref} that holds `value`. */
export function ref<T>(value: T): Ref<T> {
  return { value };
}

/**
 * A {@link Ref} onto one element of an array, counted from 0: Fortran's `TAU(I)` where the routine writes a scalar.
 * For a complex array, use {@link complexRefAt}.
 */
export function refAt(array: Float32Array | Float64Array | Int32Array, index: number): Ref<number> {
  checkElement('refAt', array, index, 1);
  return new ElementRef(array, index);
}

/** A {@link Ref} onto one element of an interleaved complex array. The index counts complex elements, from 0. */
export function complexRefAt(array: Float32Array | Float64Array, index: number): Ref<Complex> {
  checkElement('complexRefAt', array, index, 2);
  return new ComplexElementRef(array, 2 * index);
}

function checkElement(routine: string, array: NumericArray, index: number, width: number): void {
  if (!(isArrayOf(Float64Array, array) || isArrayOf(Float32Array, array) || (width === 1 && isArrayOf(Int32Array, array)))) {
    const types = width === 1 ? 'a Float64Array, Float32Array or Int32Array' : 'a Float64Array or Float32Array';
    throw new TypeError(`${routine}: the array must be ${types}, but is ${describeValue(array)}`);
  }
  const length = Math.floor(array.length / width);
  if (!(Number.isInteger(index) && index >= 0 && index < length)) {
    throw new RangeError(`${routine}: the index must be an integer from 0 to ${length - 1}, but is ${describeValue(index)}`);
  }
}

class ElementRef implements Ref<number> {
  constructor(private readonly array: NumericArray, private readonly cell: number) {}

  get value(): number { return this.array[this.cell]; }
  set value(x: number) { this.array[this.cell] = x; }
}

class ComplexElementRef implements Ref<Complex> {
  constructor(private readonly array: NumericArray, private readonly cell: number) {}

  get value(): Complex { return { re: this.array[this.cell], im: this.array[this.cell + 1] }; }
  set value({ re, im }: Complex) {
    this.array[this.cell] = re;
    this.array[this.cell + 1] = im;
  }
}

/** Stores a routine's INFO for a caller who passed a `Ref`, and returns it. */
export function report(info: Ref<number> | undefined, code: number): number {
  if (info) info.value = code;
  return code;
}
