import { checkIndex, checkSize, integers, reals } from './checks.js';
import { columnIndices, compress, type Compressed } from './compress.js';
import { checkField, type Entry, type Field, readEntry, widthOf, type WithField } from './field.js';
import { jsonOf, type MatrixJSON } from './json.js';
import { INSPECT, matrixText } from './text.js';

/**
 * A matrix in compressed-column form, as SuperLU and UMFPACK take it. Within a column the rows ascend, and none
 * repeats. To make one from triplets, use {@link sparse}.
 */
export class SparseMatrix<F extends Field = 'real'> {
  /** Tells a `SparseMatrix` from a {@link DenseMatrix}. */
  readonly isSparse = true;
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly columns: number;
  /** Whether the entries are real or complex. */
  readonly field: F;
  /** Column j has the entries from `colptr[j]` up to, but not including, `colptr[j + 1]`. */
  readonly colptr: Int32Array;
  /** The row of each entry, counted from 0. */
  readonly rowind: Int32Array;
  /** The value of each entry. A complex one takes two cells. */
  readonly values: Float64Array;

  /**
   * Typed arrays are used in place, unless a column has unsorted or repeated rows: then the matrix gets sorted copies,
   * with the repeats summed. Stored zeros stay.
   *
   * @param rows - The number of rows.
   * @param columns - The number of columns.
   * @param colptr - Where each column starts, and then the number of entries.
   * @param rowind - The row of each entry.
   * @param rest - The value of each entry; and then `'real'`, the default, or `'complex'`.
   */
  constructor(
    rows: number, columns: number, colptr: ArrayLike<number>, rowind: ArrayLike<number>, ...rest: WithField<F, ArrayLike<number>>
  );
  constructor(
    rows: number, columns: number, colptr: ArrayLike<number>, rowind: ArrayLike<number>, values: ArrayLike<number>, field: F = 'real' as F,
  ) {
    checkSize(NAME, 'rows', rows);
    checkSize(NAME, 'columns', columns);
    checkField(NAME, field);
    let entries = trimmed(columns, integers(NAME, 'colptr', colptr),
      integers(NAME, 'rowind', rowind), reals(NAME, 'values', values), field);
    if (!rowsAscend(rows, entries)) {
      entries = compress(rows, columns, entries.rowind, columnIndices(entries.colptr), entries.values, field);
    }
    this.rows = rows;
    this.columns = columns;
    this.field = field;
    this.colptr = entries.colptr;
    this.rowind = entries.rowind;
    this.values = entries.values;
  }

  /** The number of stored entries. */
  get nnz(): number {
    return this.rowind.length;
  }

  /** The entry in row `i` and column `j`, both counted from 0. */
  get(i: number, j: number): Entry<F> {
    checkIndex('get', 'the row', i, this.rows);
    checkIndex('get', 'the column', j, this.columns);
    const at = positionOf(this, i, j);
    return at < 0 ? readEntry(this.field, new Float64Array(2), 0) : readEntry(this.field, this.values, at);
  }

  /** The entries, zeros included, as an array of rows. */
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
}

const NAME = 'SparseMatrix';

/** Where entry (i, j) is stored, or −1. */
export function positionOf({ colptr, rowind }: Compressed, i: number, j: number): number {
  for (let low = colptr[j], high = colptr[j + 1]; low < high;) {
    const middle = (low + high) >>> 1;
    if (rowind[middle] === i) return middle;
    if (rowind[middle] < i) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** Checks the column pointers, and cuts the other arrays to the entries that they count. */
function trimmed(columns: number, colptr: Int32Array, rowind: Int32Array, values: Float64Array, field: Field): Compressed {
  if (colptr.length !== columns + 1) {
    throw new RangeError(`${NAME}: colptr needs ${columns + 1} elements, but has ${colptr.length}`);
  }
  if (colptr[0] !== 0) throw new RangeError(`${NAME}: colptr[0] must be 0, but is ${colptr[0]}`);
  for (let j = 0; j < columns; j++) {
    if (colptr[j + 1] < colptr[j]) {
      throw new RangeError(`${NAME}: colptr decreases from ${colptr[j]} to ${colptr[j + 1]} in column ${j}`);
    }
  }
  const count = colptr[columns], cells = count * widthOf(field);
  if (rowind.length < count) throw new RangeError(`${NAME}: rowind needs ${count} elements, but has ${rowind.length}`);
  if (values.length < cells) throw new RangeError(`${NAME}: values needs ${cells} numbers, but has ${values.length}`);
  return {
    colptr,
    rowind: rowind.length > count ? rowind.subarray(0, count) : rowind,
    values: values.length > cells ? values.subarray(0, cells) : values,
  };
}

/** Whether the rows of each column strictly ascend. Throws if one is out of range. */
function rowsAscend(rows: number, { colptr, rowind }: Compressed): boolean {
  let ascend = true;
  for (let j = 0; j + 1 < colptr.length; j++) {
    for (let p = colptr[j], previous = -1; p < colptr[j + 1]; previous = rowind[p++]) {
      if (rowind[p] < 0 || rowind[p] >= rows) checkIndex(NAME, `rowind[${p}]`, rowind[p], rows);
      if (rowind[p] <= previous) ascend = false;
    }
  }
  return ascend;
}
