import { compress } from '../matrix/storage/compress.js';
import { fromCompressed } from '../matrix/storage/convert.js';
import { DenseMatrix } from '../matrix/storage/dense-matrix.js';
import { type Field, widthOf } from '../matrix/storage/field.js';
import type { Dense, Sparse } from '../matrix/storage/operand.js';
import type { Lines } from './lines.js';
import type { FileField, Symmetry } from './types.js';

/** What the header of a file declares. */
export interface Declaration { rows: number; columns: number; field: FileField; symmetry: Symmetry }

export const storedAs = (field: FileField): Field => (field === 'complex' ? field : 'real');

export function checkShape({ rows, columns, symmetry }: Declaration, lines: Lines, line?: number): void {
  if (symmetry !== 'general' && rows !== columns) {
    lines.fail(`a ${symmetry} matrix must be square, but this one is ${rows} × ${columns}`, line);
  }
}

/** Takes the entries that a file lists, and adds those that its symmetry implies. */
abstract class Entries {
  private readonly complex: boolean;
  private readonly mirrored: boolean;
  private readonly realSign: number;
  private readonly imaginarySign: number;
  /** The sign of i − j in the entries so far. */
  private side = 0;

  constructor(protected readonly declared: Declaration, private readonly lines: Lines) {
    this.complex = declared.field === 'complex';
    this.mirrored = declared.symmetry !== 'general';
    this.realSign = declared.symmetry === 'skew-symmetric' ? -1 : 1;
    this.imaginarySign = declared.symmetry === 'symmetric' ? 1 : -1;
  }

  /** Indices count from 0, and are in range. */
  add(i: number, j: number, re: number, im: number): void {
    this.put(i, j, re, im);
    if (!this.mirrored) return;
    if (i === j) return this.checkDiagonal(i, re, im);
    if (this.side * (i - j) < 0) {
      const [here, there] = i < j ? ['above', 'below'] : ['below', 'above'];
      this.lines.fail(`entry (${i + 1}, ${j + 1}) is ${here} the diagonal and earlier ones are ${there} it, `
        + `but a ${this.declared.symmetry} file lists one triangle; declare it general if it lists the whole matrix`);
    }
    this.side = i - j;
    this.put(j, i, this.realSign * re + 0, this.imaginarySign * im + 0); // −0 + 0 = 0
  }

  private checkDiagonal(i: number, re: number, im: number): void {
    const { symmetry } = this.declared;
    const need = symmetry === 'skew-symmetric' && (re !== 0 || im !== 0) ? 'zero'
      : symmetry === 'hermitian' && im !== 0 ? 'real' : '';
    if (need) this.lines.fail(`the diagonal of a ${symmetry} matrix is ${need}, but entry (${i + 1}, ${i + 1}) is not`);
  }

  protected store(values: Float64Array, k: number, re: number, im: number): void {
    if (this.complex) {
      values[2 * k] = re;
      values[2 * k + 1] = im;
    } else {
      values[k] = re;
    }
  }

  protected abstract put(i: number, j: number, re: number, im: number): void;
}

export class SparseEntries extends Entries {
  private readonly i: Int32Array;
  private readonly j: Int32Array;
  private readonly values: Float64Array;
  private count = 0;

  constructor(declared: Declaration, listed: number, lines: Lines) {
    super(declared, lines);
    const room = declared.symmetry === 'general' ? listed : 2 * listed;
    this.i = new Int32Array(room);
    this.j = new Int32Array(room);
    this.values = new Float64Array(room * widthOf(storedAs(declared.field)));
  }

  protected put(i: number, j: number, re: number, im: number): void {
    const k = this.count++;
    this.i[k] = i;
    this.j[k] = j;
    this.store(this.values, k, re, im);
  }

  /** Repeated entries add up, but a position that a pattern names twice is still one position. */
  toMatrix(): Sparse {
    const { count, declared: { rows, columns, field } } = this, stored = storedAs(field);
    const entries = compress(rows, columns, this.i.subarray(0, count),
      this.j.subarray(0, count), this.values, stored, field === 'pattern');
    return fromCompressed(rows, columns, entries, stored);
  }
}

export class DenseEntries extends Entries {
  private readonly values: Float64Array;

  constructor(declared: Declaration, lines: Lines) {
    super(declared, lines);
    this.values = new Float64Array(declared.rows * declared.columns * widthOf(storedAs(declared.field)));
  }

  protected put(i: number, j: number, re: number, im: number): void {
    this.store(this.values, i + j * this.declared.rows, re, im);
  }

  toMatrix(): Dense {
    return new DenseMatrix(this.declared.rows, this.declared.columns, this.values, storedAs(this.declared.field));
  }
}

/** What to tell of a file of integers that doubles cannot all hold. */
export function notesOnIntegers(values: Float64Array): string[] {
  return values.every(Number.isSafeInteger) ? [] : ['rounded the integers past 2^53 to doubles'];
}
