// A case as an implementation meets it: memory, with guards around each array.
import type { Complex } from '../core/complex.js';
import type { NumericArray } from '../core/values.js';
import {
  type Cell, type Declaration, type ElementType, extentOf, isComplexType, isOutput, isSingleType, isWholeType, offsetOf, type Precision,
  sameNumber, scalarShape, type VectorArgument, type VectorCase,
} from './format/case.js';

/**
 * An argument in memory. Complex parts are interleaved. An array has four guard elements before it and four behind it,
 * unless it is a `'return'`: those have no data until the implementation gives them data and a shape.
 */
export interface Slot extends Declaration {
  data?: string | Float32Array | Float64Array | Int32Array;
}

/** What an implementation is asked to do. */
export interface Call {
  routine: string;
  precision: Precision;
  arguments: Slot[];
}

/** The arguments after a call, or why there are none. `output` is whatever the implementation printed meanwhile. */
export type Reply = ({ status: 'done'; arguments: Slot[] } | { status: 'missing' | 'error' | 'timeout'; message: string }) & { output?: string };

/** The thing under test. It may overwrite the call's data. */
export type Implementation = (call: Call) => Reply | Promise<Reply>;

/** What lies in guards, in padding, and in every element that has no value on entry. */
export const FILLER = -77777;

export const widthOf = (type: ElementType): number => (isComplexType(type) ? 2 : 1);
export const guardsOf = ({ direction, shape }: Declaration): number =>
  (shape.kind === 'scalar' || direction === 'return' ? 0 : 4);

/** How many numbers a slot's data holds. */
export const lengthOf = (slot: Declaration): number => (extentOf(slot.shape) + 2 * guardsOf(slot)) * widthOf(slot.type);

export function allocate(slot: Declaration): NumericArray {
  return new (isWholeType(slot.type) ? Int32Array : isSingleType(slot.type) ? Float32Array : Float64Array)(lengthOf(slot));
}

/** The element at an offset from the array's start, which is negative for the guards before it. */
export function elementAt(slot: Declaration, data: NumericArray, offset: number): Complex {
  const k = offset + guardsOf(slot);
  return isComplexType(slot.type) ? { re: data[2 * k], im: data[2 * k + 1] } : { re: data[k], im: 0 };
}

/** A slot's value, without guards and padding. */
export function valueIn(slot: Slot): string | Complex[] | undefined {
  const { data, shape } = slot;
  if (typeof data !== 'object') return data;
  return Array.from({ length: shape.rows * shape.columns }, (_, k) => elementAt(slot, data, offsetOf(shape, k)));
}

export function slotOnEntry({ name, direction, type, shape, entry }: VectorArgument): Slot {
  const slot = { name, direction, type, shape };
  if (direction === 'return') return { ...slot, shape: scalarShape() };
  if (type === 'text' || typeof entry === 'string') return { ...slot, data: String(entry ?? '?') };
  const data = allocate(slot).fill(FILLER);
  const guards = guardsOf(slot), width = widthOf(type);
  entry?.forEach((cell, k) => {
    if (typeof cell === 'string') return;
    const at = (guards + offsetOf(shape, k)) * width;
    data[at] = cell.re;
    if (width === 2) data[at + 1] = cell.im;
  });
  return { ...slot, data };
}

export function prepareCall(vector: VectorCase): Call {
  return { routine: vector.routine, precision: vector.precision, arguments: vector.arguments.map(slotOnEntry) };
}

/**
 * Makes a test vector from what a trusted implementation does. An element that it does not set becomes `'?'`.
 *
 * @param draft - A case without exit values.
 * @param reference - The trusted implementation, which must be synchronous.
 * @returns The case with its exit values.
 */
export function recordCase(draft: VectorCase, reference: (call: Call) => Reply): VectorCase {
  const reply = reference(prepareCall(draft));
  if (reply.status !== 'done') throw new Error(`recordCase: ${draft.routine}, ${draft.title}: ${reply.message}`);
  const recorded = draft.arguments.map((argument, position) => {
    if (!isOutput(argument)) return argument;
    const slot = reply.arguments[position], value = valueIn(slot);
    const filler = { re: FILLER, im: isComplexType(slot.type) ? FILLER : 0 };
    const cellFor = (x: Complex, k: number): Cell => {
      const isProtected = argument.entry?.[k] === '*';
      if (sameNumber(x, filler)) return isProtected ? '*' : '?';
      if (isProtected) {
        throw new Error(`recordCase: ${draft.routine}, ${draft.title}: the reference wrote to a "*" of ${argument.name}`);
      }
      return x;
    };
    return {
      ...argument, shape: slot.shape,
      exit: typeof value === 'object' ? value.map(cellFor) : value === '?' ? undefined : value,
    };
  });
  return { ...draft, arguments: recorded };
}
