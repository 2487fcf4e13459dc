import { DenseMatrix } from '../../matrix/storage/dense-matrix.js';
import { widen } from '../../matrix/storage/field.js';
import type { Dense } from '../../matrix/storage/operand.js';
import { transposed } from '../../matrix/tools/transpose.js';

/** Numbers in the order of reading, row by row. They are real until the first complex one comes. */
export class Table {
  private values: Float64Array = new Float64Array(1024);
  private used = 0;
  private complex = false;

  push(re: number, im: number, complex: boolean): void {
    if (complex && !this.complex) {
      this.values = widen(this.values);
      this.used *= 2;
      this.complex = true;
    }
    if (this.used === this.values.length) {
      const larger = new Float64Array(2 * this.used);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.used++] = re;
    if (this.complex) this.values[this.used++] = im;
  }

  toMatrix(rows: number, columns: number): Dense {
    return transposed(new DenseMatrix(columns, rows, this.values.subarray(0, this.used), this.complex ? 'complex' : 'real'));
  }
}
