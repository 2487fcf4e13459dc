import type { Complex } from '../../core/complex.js';
import { checkChoice, checkSize } from '../storage/checks.js';
import { columnStart, rowAt } from '../storage/entries.js';
import { type Field, isZeroAt, readEntry } from '../storage/field.js';
import { type FieldOf, type MatrixLike, operand } from '../storage/operand.js';

/** Nonzero entries, column by column. `sparse(rows, columns, values)` makes a matrix of them. */
export interface Found<F extends Field = Field> {
  /** The row of each, counted from 0. */
  rows: Int32Array;
  /** The column of each, counted from 0. */
  columns: Int32Array;
  /** The linear index of each: row + column·(rows of A). It is computed when read. */
  readonly indices: Float64Array;
  /** The value of each. */
  values: { real: Float64Array; complex: Complex[] }[F];
}

/**
 * Finds the nonzero entries of a matrix, in time proportional to those it stores. NaN is nonzero.
 *
 * @param A - The matrix.
 * @param n - The most entries to find; all by default.
 * @param direction - Whether to take the `'first'` n, which is the default, or the `'last'` n. Either way they come in
 *   ascending order.
 */
export function find<const M extends MatrixLike>(A: M, n?: number, direction?: 'first' | 'last'): Found<FieldOf<M>>;
export function find(matrix: MatrixLike, n = Infinity, direction = 'first'): Found {
  const A = operand('find', 'A', matrix), { field } = A, stored = columnStart(A, A.columns);
  if (n !== Infinity) checkSize('find', 'n', n);
  checkChoice('find', 'direction', direction, ['first', 'last']);

  let count = 0, passed = 0;
  for (; passed < stored && count < n; passed++) {
    if (!isZeroAt(field, A.values, direction === 'first' ? passed : stored - 1 - passed)) count++;
  }

  const rows = new Int32Array(count), columns = new Int32Array(count);
  const values = field === 'real' ? new Float64Array(count) : [];
  for (let k = 0, j = 0, p = direction === 'first' ? 0 : stored - passed; k < count; p++) {
    if (isZeroAt(field, A.values, p)) continue;
    while (columnStart(A, j + 1) <= p) j++;
    rows[k] = rowAt(A, p, j);
    columns[k] = j;
    (values as unknown[])[k++] = readEntry(field, A.values, p);
  }
  let indices: Float64Array | undefined;
  const get = (): Float64Array => indices ??= Float64Array.from(rows, (i, k) => i + columns[k] * A.rows);
  return Object.defineProperty({ rows, columns, values }, 'indices', { get }) as Found;
}
