// A matrix as JSON, which has neither typed arrays, nor NaN, nor infinities, nor −0.
import { describeValue } from '../../core/values.js';
import type { Field } from './field.js';
import type { Matrix } from './operand.js';

const VERSION = 1;
const SPELLED = ['NaN', 'Infinity', '-Infinity', '-0'];

/** What `JSON.stringify` writes for a matrix, and {@link fromJSON} reads. The fields are those of the matrix. */
export interface MatrixJSON {
  /** The version of this form. */
  version: 1;
  /** Whether `colptr` and `rowind` follow. */
  isSparse: boolean;
  /** The number of rows. */
  rows: number;
  /** The number of columns. */
  columns: number;
  /** Whether `values` has two cells for an entry. */
  field: Field;
  /** Where each column starts. */
  colptr?: number[];
  /** The row of each entry. */
  rowind?: number[];
  /** Numbers, and the texts `'NaN'`, `'Infinity'`, `'-Infinity'` and `'-0'`. */
  values: (number | string)[];
}

export function jsonOf(A: Matrix): MatrixJSON {
  const { isSparse, rows, columns, field } = A, pattern = A.isSparse && { colptr: [...A.colptr], rowind: [...A.rowind] };
  const values = Array.from(A.values, (x) => (Object.is(x, -0) ? '-0' : Number.isFinite(x) ? x : String(x)));
  return { version: VERSION, isSparse, rows, columns, field, ...pattern, values };
}

/**
 * The fields of a matrix, from those that JSON gave. Without `toJSON`, a typed array is written as an object with
 * numbered keys.
 */
export function withArrays<T extends object>(routine: string, parsed: T): T {
  const { version = VERSION, colptr, rowind, values } = parsed as Partial<Record<keyof MatrixJSON, unknown>>;
  if (version !== VERSION) {
    throw new RangeError(`${routine}: this release reads version ${VERSION} of a matrix in JSON, not ${describeValue(version)}`);
  }
  const listOf = (array: unknown): unknown =>
    (typeof array !== 'object' || array === null || ArrayBuffer.isView(array) ? array
    : (Array.isArray(array) ? array : Object.values(array)).map((x) => (SPELLED.includes(x) ? Number(x) : x)));
  return { ...parsed, colptr: listOf(colptr), rowind: listOf(rowind), values: listOf(values) ?? null };
}
