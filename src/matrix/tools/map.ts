import { type Complex, modulus } from '../../core/complex.js';
import { describeValue } from '../../core/values.js';
import { asDense, asSparse, copyOf, withValues } from '../storage/convert.js';
import { type Entry, type Field, isEntry, readEntry, widen, widthOf, writeEntry } from '../storage/field.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import { type FieldOf, type Matrix, type MatrixLike, operand, type StoredLike } from '../storage/operand.js';

/** The result of {@link map}: dense if M is, and otherwise of either kind. */
export type Mapped<M, F extends Field> = M extends { isSparse: true } ? Matrix<F> : DenseMatrix<F>;

/** The field of a root or a logarithm: a real matrix may turn complex. */
export type MayTurnComplex<M> = FieldOf<M> | 'complex';

/**
 * Applies a function to every entry.
 *
 * @param A - The matrix.
 * @param f - Takes a number, or `{ re, im }` if `A` is complex, and returns either. One call serves for all the zeros
 *   that a sparse matrix does not store.
 * @returns A new matrix. It is complex if `f` returned `{ re, im }` for any entry, and sparse if `A` is and f(0) = 0.
 */
export function map<M extends MatrixLike, R extends Entry>(
  A: M, f: (entry: Entry<FieldOf<M>>) => R,
): Mapped<M, [R] extends [number] ? 'real' : Field>;
export function map(A: MatrixLike, f: (entry: never) => Entry): Matrix {
  if (typeof f !== 'function') throw new TypeError(`map: f must be a function, but is ${describeValue(f)}`);
  return mapEntries(operand('map', 'A', A), f as (entry: Entry) => Entry);
}

/** The modulus of each entry. */
export function abs<M extends MatrixLike>(A: M): StoredLike<M, 'real'>;
export function abs(A: MatrixLike): Matrix {
  return mapEntries(operand('abs', 'A', A), (x) => (typeof x === 'number' ? Math.abs(x) : modulus(x.re, x.im)));
}

/** The principal square root of each entry. A real matrix with a negative entry turns complex. */
export function sqrt<M extends MatrixLike>(A: M): StoredLike<M, MayTurnComplex<M>>;
export function sqrt(A: MatrixLike): Matrix {
  return mapAnalytic(operand('sqrt', 'A', A), Math.sqrt, complexSqrt);
}

/** The principal natural logarithm of each entry. A real matrix with a negative entry turns complex. Since log 0 = −∞, it is dense. */
export function log<M extends MatrixLike>(A: M): DenseMatrix<MayTurnComplex<M>>;
export function log(A: MatrixLike): Matrix {
  return mapAnalytic(operand('log', 'A', A), Math.log, complexLog);
}

/** Applies a function that is real on all but the negative numbers. */
function mapAnalytic(A: Matrix, real: (x: number) => number, complex: (z: Complex) => Complex): Matrix {
  return mapEntries(A, (x) => (typeof x !== 'number' ? complex(x) : x < 0 ? complex({ re: x, im: 0 }) : real(x)), A.field);
}

function mapEntries(A: Matrix, f: (entry: Entry) => Entry, leastField: Field = 'real'): Matrix {
  let field = leastField, values: Float64Array = new Float64Array(A.values.length / widthOf(A.field) * widthOf(field));
  const apply = (entry: Entry): Entry => {
    const result = f(entry);
    if (!isEntry(result)) throw new TypeError(`map: f must return a number or { re, im }, but returned ${describeValue(result)}`);
    return result;
  };
  const makeRoomFor = (result: Entry): void => {
    if (typeof result !== 'number' && field === 'real') [field, values] = ['complex', widen(values)];
  };
  const ofZero = A.isSparse ? apply(readEntry(A.field, new Float64Array(2), 0)) : 0;
  if (A.isSparse && A.nnz < A.rows * A.columns) makeRoomFor(ofZero);
  for (let p = 0, stored = A.values.length / widthOf(A.field); p < stored; p++) {
    const result = apply(readEntry(A.field, A.values, p));
    makeRoomFor(result);
    writeEntry(field, values, p, result);
  }

  const mapped = withValues(A, values, field);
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

/** The even power of two that takes a number well inside the exponent range. */
function rescuingScale({ re, im }: Complex): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size > 2 ** 1020 ? 2 ** -4 : size < 2 ** -1020 ? 2 ** 108 : 1;
}

/** The larger part is √((|z| + |re|) / 2), which cancels nothing; the other follows from 2·re·im = im z. */
function complexSqrt(z: Complex): Complex {
  if (Math.abs(z.im) === Infinity) return { re: Infinity, im: z.im };
  if (z.re === 0 && z.im === 0) return { re: 0, im: z.im };
  const scale = rescuingScale(z), re = z.re * scale;
  const larger = Math.sqrt((modulus(re, z.im * scale) + Math.abs(re)) / 2) / Math.sqrt(scale), smaller = z.im / (2 * larger);
  if (re >= 0) return { re: larger, im: smaller };
  return { re: Math.abs(smaller), im: z.im < 0 || Object.is(z.im, -0) ? -larger : larger };
}

function complexLog(z: Complex): Complex {
  const scale = rescuingScale(z), size = modulus(z.re * scale, z.im * scale), im = Math.atan2(z.im, z.re);
  if (!(size > 0.5 && size < 2)) return { re: Math.log(size) - Math.log(scale), im };
  // Near the unit circle, rounding |z| would lose the logarithm's leading digits.
  const larger = Math.max(Math.abs(z.re), Math.abs(z.im)), smaller = Math.min(Math.abs(z.re), Math.abs(z.im));
  return { re: Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2, im };
}
