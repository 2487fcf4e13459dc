import { asSparse, promoted, sideBySide } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { type Field, join } from '../storage/field.js';
import { type Matrix, type Operand, operandOrScalar, shapeOf } from '../storage/operand.js';
import type { Product } from './arithmetic.js';
import { transposed } from './transpose.js';

/** The result of {@link horzcat} and {@link vertcat}: sparse if any part is, and complex if any is. */
export type Concatenated<Parts extends readonly unknown[]> = Parts extends readonly [] ? DenseMatrix
  : Parts extends readonly [infer First, ...infer Rest] ? Product<First, Concatenated<Rest>>
    : Product<Parts[number], Parts[number]>;

/** Matrices and numbers side by side: Octave's `[A, B, …]`. A 0×0 matrix is passed over. */
export function horzcat<const Parts extends readonly Operand[]>(...parts: Parts): Concatenated<Parts>;
export function horzcat(...parts: Operand[]): Matrix {
  return beside(checked('horzcat', 'rows', parts));
}

/** Matrices and numbers, one above another: Octave's `[A; B; …]`. A 0×0 matrix is passed over. */
export function vertcat<const Parts extends readonly Operand[]>(...parts: Parts): Concatenated<Parts>;
export function vertcat(...parts: Operand[]): Matrix {
  return transposed(beside(checked('vertcat', 'columns', parts).map((A) => transposed(A))));
}

function checked(routine: string, side: 'rows' | 'columns', given: readonly Operand[]): Matrix[] {
  const parts = given.map((part, k) => operandOrScalar(routine, `part ${k}`, part));
  const [first, ...others] = parts.filter(counts), misfit = others.find((A) => A[side] !== first[side]);
  if (misfit) {
    throw new RangeError(`${routine}: the parts must have as many ${side}, but one is ${shapeOf(first)} and one ${shapeOf(misfit)}`);
  }
  return parts;
}

const counts = (A: Matrix): boolean => A.rows + A.columns > 0;

function beside(all: readonly Matrix[]): Matrix {
  const field = all.reduce<Field>((found, A) => join(found, A.field), 'real');
  const parts = all.filter(counts).map((A) => promoted(A, field)), rows = parts[0]?.rows ?? 0;
  if (all.some((A) => A.isSparse)) return sideBySide(rows, parts.map(asSparse), field);
  const C = new DenseMatrix(rows, parts.reduce((sum, A) => sum + A.columns, 0), undefined, field);
  let start = 0;
  for (const { values } of parts) {
    C.values.set(values, start);
    start += values.length;
  }
  return C;
}
