import { describeValue } from '../../core/values.js';
import { asDense, asSparse, copyOf, withValues } from '../storage/convert.js';
import { columnStart, rowAt } from '../storage/entries.js';
import { type Entry, type Field, isEntry, readEntry, widen, widthOf, writeEntry } from '../storage/field.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import { type FieldOf, type Matrix, type MatrixLike, operand } from '../storage/operand.js';
import { SparseMatrix } from '../storage/sparse-matrix.js';

/** The result of {@link map}: dense if M is, and otherwise of either kind. */
export type Mapped<M, F extends Field> = M extends { isSparse: true } ? Matrix<F> : DenseMatrix<F>;

/**
 * Applies a function to every entry.
 *
 * @param A - The matrix.
 * @param f - Takes a number, or `{ re, im }` if `A` is complex, and returns either. If it declares further
 *   parameters, it gets the row and the column too, and is called for every place; see {@link spfun}. Otherwise one call
 *   serves for all the zeros that a sparse matrix does not store.
 * @returns A new matrix. It is complex if `f` returned `{ re, im }` for any entry, and sparse if `A` is, and `f` takes
 *   indices or f(0) = 0.
 */
export function map<const M extends MatrixLike, R extends Entry>(
  A: M, f: (entry: Entry<FieldOf<M>>, i: number, j: number) => R,
): Mapped<M, [R] extends [number] ? 'real' : Field>;
export function map(matrix: MatrixLike, f: (entry: never, i: number, j: number) => Entry): Matrix {
  const A = operand('map', 'A', matrix), apply = guarded('map', f);
  if (!takesIndices(f)) return mapEntries(A, (entry) => apply(entry));
  const mapped = mapStored(asDense(A), apply, 'real');
  return A.isSparse ? asSparse(mapped) : mapped;
}

/**
 * Applies a function to the nonzero entries alone, in time proportional to their number.
 *
 * @param f - Takes an entry, its row and its column.
 * @param A - The matrix.
 * @returns A sparse matrix.
 */
export function spfun<const M extends MatrixLike, R extends Entry>(
  f: (entry: Entry<FieldOf<M>>, i: number, j: number) => R, A: M,
): SparseMatrix<[R] extends [number] ? 'real' : Field>;
export function spfun(f: (entry: never, i: number, j: number) => Entry, matrix: MatrixLike): Matrix {
  const S = asSparse(operand('spfun', 'A', matrix)), apply = guarded('spfun', f);
  return copyOf(asSparse(mapStored(S, takesIndices(f) ? apply : (entry) => apply(entry), 'real')));
}

type Mapper = (entry: Entry, ...indices: number[]) => Entry;

/** The further parameters of such as `Math.hypot` are no indices. */
const takesIndices = (f: (...all: never[]) => unknown): boolean => f.length > 1 && Reflect.get(Math, f.name) !== f;

/** A complex entry that refuses to pass for a number, which would give NaN in silence. */
const NO_NUMBER = {
  valueOf(): never {
    throw new TypeError('map: A is complex, but f takes its entry { re, im } for a number; sin, exp and the like take complex matrices');
  },
};

function guarded(routine: string, f: unknown): Mapper {
  if (typeof f !== 'function') throw new TypeError(`${routine}: f must be a function, but is ${describeValue(f)}`);
  return (entry, ...indices) => {
    const result: unknown = f(typeof entry === 'number' ? entry
      : Object.assign(Object.create(NO_NUMBER), entry), ...indices);
    if (isEntry(result)) return result;
    throw new TypeError(`${routine}: f must return a number or { re, im }, but returned ${describeValue(result)}`);
  };
}

/** The result shares the pattern of A. It turns complex at the first complex result. */
function mapStored(A: Matrix, f: Mapper, leastField: Field): Matrix {
  let field = leastField, values: Float64Array = new Float64Array(columnStart(A, A.columns) * widthOf(field));
  for (let j = 0, p = 0; j < A.columns; j++) {
    for (const end = columnStart(A, j + 1); p < end; p++) {
      const result = f(readEntry(A.field, A.values, p), rowAt(A, p, j), j);
      if (typeof result !== 'number' && field === 'real') [field, values] = ['complex', widen(values)];
      writeEntry(field, values, p, result);
    }
  }
  return withValues(A, values, field);
}

export function mapEntries(A: Matrix, f: (entry: Entry) => Entry, leastField: Field = 'real'): Matrix {
  const ofZero = A.isSparse ? f(readEntry(A.field, new Float64Array(2), 0)) : 0;
  const fillsComplex = A.isSparse && A.nnz < A.rows * A.columns && typeof ofZero !== 'number';
  const mapped = mapStored(A, f, fillsComplex ? 'complex' : leastField), { field } = mapped;
  if (!mapped.isSparse) return mapped;
  if (typeof ofZero === 'number' ? ofZero === 0 : ofZero.re === 0 && ofZero.im === 0) return copyOf(asSparse(mapped));
  const D = asDense(mapped), { rows, columns, colptr, rowind } = mapped;
  for (let j = 0; j < columns; j++) {
    for (let i = 0, p = colptr[j]; i < rows; i++) {
      if (p < colptr[j + 1] && rowind[p] === i) p++;
      else writeEntry(field, D.values, i + j * rows, ofZero);
    }
  }
  return D;
}
