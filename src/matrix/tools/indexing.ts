import { describeValue } from '../../core/values.js';
import { checkIndex, checkNoSurplus, integers, isList, zeros } from '../storage/checks.js';
import { columnIndices, compress, identityOrder } from '../storage/compress.js';
import { asDense, asSparse, copyOf, fromCompressed, promoted } from '../storage/convert.js';
import { join, type Join, widthOf } from '../storage/field.js';
import {
  type Dense, type FieldOf, type Matrix, type MatrixLike, operand, type Operand, operandOrScalar, shapeOf, type Sparse,
  type StoredLike,
} from '../storage/operand.js';
import { repeatedTo, selected } from './select.js';
import { transposed } from './transpose.js';

/**
 * Rows or columns, counted from 0: one; a list, such as {@link colon} makes; a mask with a boolean for each; or `':'`
 * for all.
 */
export type Index = number | ArrayLike<number> | readonly boolean[] | ':';

/** The numbers from `first` to `last`, both included: Octave's `first:last`, or `first:step:last`. */
export function colon(...given: [first: number, last: number] | [first: number, step: number, last: number]): Float64Array {
  const [first, step, last] = given.length === 2 ? [given[0], 1, given[1]] : given;
  if (given.length > 3 || ![first, step, last].every(Number.isFinite)) {
    throw new RangeError(`colon: it takes two or three finite numbers, but got ${given.map(describeValue).join(', ')}`);
  }
  const bounded = step > 0 ? Math.min : Math.max;
  return zeros('colon', rangeLength(first, step, last)).map((_, k) => bounded(last, first + k * step));
}

/** A last step that overshoots only by rounding counts. */
export function rangeLength(first: number, step: number, last: number): number {
  const steps = (last - first) / step, nearest = Math.round(steps);
  const slack = 3 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last));
  if (step === 0 || steps < 0) return 0;
  return 1 + (Math.abs(first + nearest * step - last) <= slack ? nearest : Math.floor(steps));
}

/** A submatrix: Octave's `A(rows, columns)`. Indices may repeat, and come in any order. */
export function subsref<const M extends MatrixLike>(A: M, rows: Index, columns: Index): StoredLike<M>;
export function subsref(matrix: MatrixLike, rows: Index, columns: Index, ...surplus: unknown[]): Matrix {
  checkNoSurplus('subsref', 'A, rows and columns', surplus);
  const A = operand('subsref', 'A', matrix);
  return selected(A, listOf('subsref', 'rows', rows, A.rows), listOf('subsref', 'columns', columns, A.columns));
}

/**
 * A copy of A with a part replaced: Octave's `A(rows, columns) = B`. Of repeated indices, the last wins. A does not grow.
 *
 * @param A - The matrix. The result is stored as it is.
 * @param rows - The rows to replace.
 * @param columns - The columns to replace.
 * @param B - A matrix of that shape, or a number for every place. A row will do for a column, and the reverse.
 */
export function subsasgn<const M extends MatrixLike, const B extends Operand>(
  A: M, rows: Index, columns: Index, B: B,
): StoredLike<M, Join<FieldOf<M>, FieldOf<B>>>;
export function subsasgn(matrix: MatrixLike, rowIndex: Index, columnIndex: Index, part: Operand): Matrix {
  const A = operand('subsasgn', 'A', matrix), given = operandOrScalar('subsasgn', 'B', part);
  const rows = listOf('subsasgn', 'rows', rowIndex, A.rows);
  const columns = listOf('subsasgn', 'columns', columnIndex, A.columns);
  const fits = (M: Matrix): boolean => M.rows === rows.length && M.columns === columns.length;
  const field = join(A.field, given.field), stored = promoted(A.isSparse ? asSparse(given) : asDense(given), field);
  const B = given.rows * given.columns === 1 ? repeatedTo(stored, rows.length, columns.length)
    : !fits(given) && (given.rows === 1 || given.columns === 1) ? transposed(stored) : stored;
  if (!fits(B)) throw new RangeError(`subsasgn: the part is ${rows.length}×${columns.length}, but B is ${shapeOf(given)}`);
  return A.isSparse ? intoSparse(promoted(A, field), rows, columns, B as Sparse)
    : intoDense(copyOf(promoted(A, field)), rows, columns, B as Dense);
}

function listOf(routine: string, name: string, index: Index, size: number): Int32Array {
  if (index === ':') return identityOrder(size);
  if (isList(index) && typeof index[0] === 'boolean') {
    const mask = Array.from<unknown>(index);
    if (mask.length === size && mask.every((flag) => typeof flag === 'boolean')) {
      return identityOrder(size).filter((k) => mask[k]);
    }
    throw new RangeError(`${routine}: as a mask, ${name} must be ${size} booleans, and nothing else`);
  }
  const list = integers(routine, name, typeof index === 'number' ? [index] : index as ArrayLike<number>);
  const wrong = list.findIndex((k) => k < 0 || k >= size);
  if (wrong >= 0) checkIndex(routine, `${name}[${wrong}]`, list[wrong], size);
  return list;
}

function intoDense(A: Dense, rows: Int32Array, columns: Int32Array, B: Dense): Dense {
  const width = widthOf(A.field);
  for (let j = 0, from = 0; j < columns.length; j++) {
    for (let i = 0; i < rows.length; i++) {
      for (let part = 0; part < width; part++) A.values[(rows[i] + columns[j] * A.rows) * width + part] = B.values[from++];
    }
  }
  return A;
}

/** Lists the entries of both, with zeros for those of A inside the part and for those of B that a later index overrides. */
function intoSparse(A: Sparse, rows: Int32Array, columns: Int32Array, B: Sparse): Sparse {
  const [lastRow, lastColumn] = [new Int32Array(A.rows).fill(-1), new Int32Array(A.columns).fill(-1)];
  rows.forEach((row, k) => { lastRow[row] = k; });
  columns.forEach((column, k) => { lastColumn[column] = k; });
  const count = A.nnz + B.nnz, width = widthOf(A.field);
  const i = new Int32Array(count), j = new Int32Array(count), v = new Float64Array(count * width);
  i.set(A.rowind);
  j.set(columnIndices(A.colptr));
  v.set(A.values);
  v.set(B.values, A.values.length);
  const clear = (p: number): unknown => v.fill(0, p * width, (p + 1) * width);
  for (let p = 0; p < A.nnz; p++) if (lastRow[i[p]] >= 0 && lastColumn[j[p]] >= 0) clear(p);
  columnIndices(B.colptr).forEach((column, q) => {
    const p = A.nnz + q;
    i[p] = rows[B.rowind[q]];
    j[p] = columns[column];
    if (lastRow[i[p]] !== B.rowind[q] || lastColumn[j[p]] !== column) clear(p);
  });
  return asSparse(fromCompressed(A.rows, A.columns, compress(A.rows, A.columns, i, j, v, A.field), A.field));
}
