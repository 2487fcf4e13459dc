// Tests and descriptions of values that came from the user, and so may be anything.

export type NumericArray = Float32Array | Float64Array | Int32Array;
export type NumericArrayType = Float32ArrayConstructor | Float64ArrayConstructor | Int32ArrayConstructor;

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** Whether `value` is a typed array of this type, be it from another realm such as an iframe. */
export function isArrayOf(type: NumericArrayType, value: unknown): value is NumericArray {
  return value instanceof type || tagOf(value) === type.name;
}

export function isRef(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'value' in value;
}

export function isComplex(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 're' in value && 'im' in value
    && typeof value.re === 'number' && typeof value.im === 'number';
}

/** A value, as an error message shows it. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? withArticle(tagOf(value)) : String(value);
}

export function withArticle(noun: string): string {
  return `${/^[AEIO]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
