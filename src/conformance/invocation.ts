import type { Complex } from '../core/complex.js';
import { type Ref, ref } from '../core/ref.js';
import { describeValue, isComplex, type NumericArray } from '../core/values.js';
import { allocate, type Call, elementAt, guardsOf, type Slot, widthOf } from './call.js';
import {
  isComplexType, isWholeType, matrixShape, type Precision, scalarShape, type Shape, vectorShape,
} from './format/case.js';

export class MissingExport extends Error {}

/** A call's arguments in this library's calling convention, and the module that is to get them. */
export class Invocation {
  readonly routine: string;
  readonly precision: Precision;
  private readonly slots: Slot[];
  private readonly values = new Map<string, unknown>();

  constructor(call: Call, private readonly module: object) {
    ({ routine: this.routine, precision: this.precision, arguments: this.slots } = call);
    for (const slot of this.slots) if (slot.direction !== 'return') this.values.set(slot.name, asArgument(slot));
  }

  /** An export of the module, such as `'dgssvx'` or `'matrix.lu'`. Without it, the case is reported as missing. */
  need(path: string): unknown {
    const found = path.split('.')
      .reduce<unknown>((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], this.module);
    if (found === undefined) throw new MissingExport(`there is no export named ${path}`);
    return found;
  }

  /** Calls the export of the routine's name with the arguments in their order. This is how LAPACK is called. */
  callDirectly(replacements: Record<string, unknown> = {}): void {
    const routine = this.need(this.routine);
    if (typeof routine !== 'function') throw new TypeError(`${this.routine} is ${describeValue(routine)}, not a function`);
    const result: unknown = routine(...[...this.values].map(([name, value]) => replacements[name] ?? value));
    if (result instanceof Promise) {
      result.catch(() => undefined);
      throw new TypeError(`${this.routine} returned a Promise, but must be synchronous`);
    }
    const returned = this.slots.find((slot) => slot.direction === 'return');
    if (returned) this.give(returned.name, result);
  }

  /** The names of the case's rows, in order. */
  names(): string[] {
    return this.slots.map((slot) => slot.name);
  }

  has(name: string): boolean {
    return this.slots.some((slot) => slot.name === name);
  }

  slot(name: string): Slot {
    const slot = this.slots.find((known) => known.name === name);
    if (!slot) throw new Error(`the case has no argument named ${name}`);
    return slot;
  }

  /** A typed array of exact length; a scalar that is only read; or a `Ref`. */
  value(name: string): unknown {
    return this.values.get(this.slot(name).name);
  }

  number(name: string): number {
    return this.value(name) as number;
  }

  text(name: string): string {
    return this.value(name) as string;
  }

  /** A real or complex array. It is a Float32Array in single precision, whatever its type says here. */
  array(name: string): Float64Array {
    return this.value(name) as Float64Array;
  }

  integers(name: string): Int32Array {
    return this.value(name) as Int32Array;
  }

  ref<T = number>(name: string): Ref<T> {
    return this.value(name) as Ref<T>;
  }

  /**
   * Sets a `return` row, if the case has it, to a scalar or to a list of numbers, with complex parts interleaved.
   * With `size`, rows and columns, the list is a column-major matrix.
   */
  give(name: string, value: unknown, size?: readonly [number, number]): void {
    if (!this.has(name)) return;
    const slot = this.slot(name), isList = Array.isArray(value) || ArrayBuffer.isView(value);
    if (!isList) return store(slot, scalarShape(), value);
    const list = Array.from(value as ArrayLike<unknown>);
    store(slot, size ? matrixShape(...size) : vectorShape(Math.floor(list.length / widthOf(slot.type))), list);
  }

  /** The slots after the call, with what was written to each `Ref`. */
  finish(): Slot[] {
    for (const slot of this.slots) {
      if (slot.shape.kind === 'scalar' && slot.direction !== 'in' && slot.direction !== 'return') {
        store(slot, slot.shape, this.ref<unknown>(slot.name).value);
      }
    }
    return this.slots;
  }
}

function asArgument(slot: Slot): unknown {
  const { data, type } = slot, margin = guardsOf(slot) * widthOf(type);
  if (typeof data === 'object' && slot.shape.kind !== 'scalar') return data.subarray(margin, data.length - margin);
  const scalarOf = (x: Complex): unknown => (isComplexType(type) ? x : type === 'bool' ? x.re === 1 : x.re);
  const scalar = typeof data === 'object' ? scalarOf(elementAt(slot, data, 0)) : data;
  return slot.direction === 'in' ? scalar : ref(scalar);
}

/**
 * A typed array would quietly turn `undefined` or 0.5 into the integer 0, which is a fine INFO; so each number is
 * checked.
 */
function store(slot: Slot, shape: Shape, value: unknown): void {
  const refuse = (found: unknown): never => {
    throw new TypeError(`${slot.name} must be of type ${slot.type}, but got ${describeValue(found)}`);
  };
  slot.shape = shape;
  if (slot.type === 'text') {
    slot.data = typeof value === 'string' ? value : refuse(value);
    return;
  }
  const parts: unknown[] = Array.isArray(value) ? value
    : isComplex(value) ? [(value as Complex).re, (value as Complex).im] : [value];
  const data: NumericArray = allocate(slot);
  if (parts.length !== data.length) {
    throw new TypeError(`${slot.name} needs ${data.length} numbers of type ${slot.type}, but got ${parts.length}`);
  }
  parts.forEach((part, k) => {
    const x = slot.type === 'bool' && typeof part === 'boolean' ? Number(part) : part;
    data[k] = typeof x === 'number' && !(isWholeType(slot.type) && (x | 0) !== x) ? x : refuse(x);
  });
  slot.data = data;
}
