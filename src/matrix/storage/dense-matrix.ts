import { describeValue } from '../../core/values.js';
import { checkIndex, checkSize, reals, zeros } from './checks.js';
import { checkField, type Entry, type Field, isEntry, readEntry, widthOf, type WithField, writeEntry } from './field.js';
import { jsonOf, type MatrixJSON } from './json.js';
import { INSPECT, matrixText } from './text.js';

/** A matrix that stores every entry, column by column, as LAPACK does. To make one from rows, use {@link full}. */
export class DenseMatrix<F extends Field = 'real'> {
  /** Tells a `DenseMatrix` from a {@link SparseMatrix}. */
  readonly isSparse = false;
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** Whether the entries are real or complex. */
  readonly field: F;
  /** Entry (i, j) is element `i + j·rows`. A complex element takes two cells. */
  readonly values: Float64Array;

  /**
   * @param rows - The number of rows.
   * @param columns - The number of columns.
   * @param rest - The entries, column by column, which are zeros by default; and then `'real'`, the default, or
   * `'complex'`.
   *   A `Float64Array` is used in place, not copied.
   */
  constructor(rows: number, columns: number, ...rest: WithField<F, ArrayLike<number> | undefined>);
  constructor(rows: number, columns: number, values?: ArrayLike<number>, field: F = 'real' as F) {
    checkSize('DenseMatrix', 'rows', rows);
    checkSize('DenseMatrix', 'columns', columns);
    checkField('DenseMatrix', field);
    const length = rows * columns * widthOf(field);
    this.rows = rows;
    this.columns = columns;
    this.field = field;
    this.values = values === undefined ? zeros(`a dense ${rows}×${columns} matrix`, length)
      : reals('DenseMatrix', 'values', values);
    if (this.values.length !== length) {
      throw new RangeError(`DenseMatrix: a ${field} ${rows}×${columns} matrix needs ${length} values, but has ${this.values.length}`);
    }
  }

  /** The entry in row `i` and column `j`, both counted from 0. */
  get(i: number, j: number): Entry<F> {
    return readEntry(this.field, this.values, this.offset('get', i, j));
  }

  /** Changes the entry in row `i` and column `j`. */
  set(i: number, j: number, value: Entry<F> | number): void {
    if (!isEntry(value) || (this.field === 'real' && typeof value !== 'number')) {
      throw new TypeError(`set: a ${this.field} matrix cannot hold ${describeValue(value)}`);
    }
    writeEntry(this.field, this.values, this.offset('set', i, j), value);
  }

  /** The entries as an array of rows. */
  toRows(): Entry<F>[][] {
    return Array.from({ length: this.rows }, (_row, i) =>
      Array.from({ length: this.columns }, (_entry, j) => this.get(i, j)));
  }

  /** The rows, to six digits; of a large matrix, the corners. */
  toString(): string {
    return matrixText(this);
  }

  /** @internal */
  [INSPECT](): string {
    return matrixText(this);
  }

  /** What `JSON.stringify` writes. {@link fromJSON} restores the matrix exactly. */
  toJSON(): MatrixJSON {
    return jsonOf(this);
  }

  private offset(routine: string, i: number, j: number): number {
    checkIndex(routine, 'the row', i, this.rows);
    checkIndex(routine, 'the column', j, this.columns);
    return i + j * this.rows;
  }
}
