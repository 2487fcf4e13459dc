import { withoutZeros } from './compress.js';
import { fromCompressed } from './convert.js';
import { type Field, widthOf } from './field.js';
import type { Sparse } from './operand.js';

/** Gathers a sparse matrix column by column, when the number of its entries is not known beforehand. */
export class ColumnBuilder {
  private readonly colptr: Int32Array;
  private rowind = new Int32Array(0);
  private values = new Float64Array(0);
  private column = 0;

  constructor(private readonly rows: number, private readonly columns: number, private readonly field: Field) {
    this.colptr = new Int32Array(columns + 1);
  }

  /** Appends the first `count` of the `rows` of the dense vector x, which may come in any order. */
  addColumn(x: Float64Array, rows: Int32Array, count: number): void {
    const width = widthOf(this.field), start = this.colptr[this.column];
    if (start + count > this.rowind.length) this.grow(2 * (start + count));
    for (let k = 0; k < count; k++) {
      this.rowind[start + k] = rows[k];
      for (let part = 0; part < width; part++) this.values[(start + k) * width + part] = x[rows[k] * width + part];
    }
    this.colptr[++this.column] = start + count;
  }

  /** The matrix, without zeros. */
  finish(): Sparse {
    const { rows, columns, colptr, field } = this, count = colptr[columns];
    const entries = { colptr, rowind: this.rowind.slice(0, count), values: this.values.slice(0, count * widthOf(field)) };
    return fromCompressed(rows, columns, withoutZeros(entries, field), field);
  }

  private grow(capacity: number): void {
    const { rowind, values } = this;
    (this.rowind = new Int32Array(capacity)).set(rowind);
    (this.values = new Float64Array(capacity * widthOf(this.field))).set(values);
  }
}
