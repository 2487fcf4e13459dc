import type { Complex } from '../../core/complex.js';
import { describeValue, isComplex } from '../../core/values.js';

/** What a matrix holds. A complex matrix interleaves real and imaginary parts in its `values`. */
export type Field = 'real' | 'complex';

/** An entry of a matrix: a `number`, or `{ re, im }`. */
export type Entry<F extends Field = Field> = { real: number; complex: Complex }[F];

/** The field of a result that has operands of two fields. */
export type Join<F extends Field, G extends Field> = F extends 'complex' ? 'complex' : G;

/**
 * The last arguments of a constructor. Only a real matrix may leave out its field.
 *
 * @inline
 */
export type WithField<F extends Field, Values> = [values: Values, field: F]
  | ('real' extends F ? undefined extends Values ? [values?: Values, field?: F] : [values: Values, field?: F] : never);

/** The array cells that one entry takes. */
export function widthOf(field: Field): number {
  return field === 'complex' ? 2 : 1;
}

export function join(first: Field, second: Field): Field {
  return first === 'complex' ? first : second;
}

export function readEntry<F extends Field>(field: F, values: Float64Array, at: number): Entry<F> {
  return (field === 'real' ? values[at] : { re: values[2 * at], im: values[2 * at + 1] }) as Entry<F>;
}

export function writeEntry(field: Field, values: Float64Array, at: number, entry: Entry): void {
  if (field === 'real') {
    values[at] = entry as number;
  } else {
    values[2 * at] = typeof entry === 'number' ? entry : entry.re;
    values[2 * at + 1] = typeof entry === 'number' ? 0 : entry.im;
  }
}

export function isEntry(value: unknown): value is Entry {
  return typeof value === 'number' || isComplex(value);
}

export function isZeroAt(field: Field, values: Float64Array, at: number): boolean {
  return field === 'real' ? values[at] === 0 : values[2 * at] === 0 && values[2 * at + 1] === 0;
}

/** Real values as complex ones. */
export function widen(values: Float64Array): Float64Array {
  const wide = new Float64Array(2 * values.length);
  for (let k = 0; k < values.length; k++) wide[2 * k] = values[k];
  return wide;
}

export function checkField(routine: string, field: unknown): void {
  if (field !== 'real' && field !== 'complex') {
    throw new RangeError(`${routine}: field must be 'real' or 'complex', but is ${describeValue(field)}`);
  }
}
