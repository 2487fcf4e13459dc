import { describeValue } from '../../core/values.js';
import { checkChoice, checkFlag, checkOptions } from '../storage/checks.js';
import { promoted } from '../storage/convert.js';
import { type Entry, type Field, isEntry, join, type Join } from '../storage/field.js';
import { type Combined, type FieldOf, type Matrix, type MatrixLike, operand } from '../storage/operand.js';
import { composition as realComposition } from './d-compose.js';
import { composition as complexComposition } from './derived/z-compose.js';
import { checkInnerSizes } from './mtimes.js';

/** An operation on two entries. `'min'` and `'max'` pass NaN on, and order complex numbers by modulus, then by angle. */
export type FuzzyOperation<F extends Field = 'real'> = 'min' | 'max' | 'product' | 'sum' | ((x: Entry<F>, y: Entry<F>) => Entry<F>);

/** The options of {@link compose}. */
export interface ComposeOptions<F extends Field = 'real'> {
  /** Combines A(i, k) with B(k, j); `'min'` by default. */
  tnorm?: FuzzyOperation<F>;
  /** Folds those terms, from k = 0 upwards; `'max'` by default. */
  snorm?: FuzzyOperation<F>;
  /** Compute only C(i, i), and return those entries as a column. */
  diagonalOnly?: boolean;
}

/**
 * The fuzzy-logic product C(i, j) = snorm over k of tnorm(A(i, k), B(k, j)). The zeros that a sparse matrix does not
 * store count like any others. They cost no time if `snorm` is given by name and `tnorm` of any entry with 0 is 0; nor in
 * max-min with negative entries, unless a row of A and a column of B store k entries between them.
 *
 * @param A - An m×k matrix.
 * @param B - A k×n matrix.
 * @param options - The two operations; max-min by default.
 * @returns C, which is sparse if both operands are.
 */
export function compose<const A extends MatrixLike, const B extends MatrixLike>(
  A: A, B: B, options?: ComposeOptions<Join<FieldOf<A>, FieldOf<B>>>,
): Combined<A, B>;
export function compose(left: MatrixLike, right: MatrixLike, options: object = {}): Matrix {
  const A = operand('compose', 'A', left), B = operand('compose', 'B', right), field = join(A.field, B.field);
  checkInnerSizes('compose', A, B);
  checkOptions('compose', options, ['tnorm', 'snorm', 'diagonalOnly']);
  const { tnorm = 'min', snorm = 'max', diagonalOnly = false } = options as ComposeOptions<never>;
  checkFlag('compose', 'diagonalOnly', diagonalOnly);
  return (field === 'real' ? realComposition : complexComposition)(
    promoted(A, field), promoted(B, field), checked('tnorm', tnorm, field), checked('snorm', snorm, field), diagonalOnly);
}

/** A name that is known, or a function whose every result is checked. */
function checked(
  name: string, operation: FuzzyOperation<never>, field: Field,
): Extract<FuzzyOperation, string> | (<T>(x: T, y: T) => T) {
  if (typeof operation !== 'function') {
    checkChoice('compose', name, operation, ['min', 'max', 'product', 'sum']);
    return operation;
  }
  return <T>(x: T, y: T) => {
    const result: unknown = operation(x as never, y as never);
    if (isEntry(result) && (typeof result === 'number') === (field === 'real')) return result as T;
    throw new TypeError(`compose: ${name} must return ${field === 'real' ? 'a number'
      : '{ re, im }'}, but returned ${describeValue(result)}`);
  };
}
