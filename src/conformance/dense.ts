// The judge's own arithmetic: complex matrices in double precision. It owes nothing to the routines that it judges.
import type { Complex } from '../core/complex.js';

export const complex = (x: number | Complex): Complex => (typeof x === 'number' ? { re: x, im: 0 } : x);
export const plus = (x: Complex, y: Complex): Complex => ({ re: x.re + y.re, im: x.im + y.im });
export const minus = (x: Complex, y: Complex): Complex => ({ re: x.re - y.re, im: x.im - y.im });
export const times = (x: Complex, y: Complex): Complex =>
  ({ re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re });
export const scaled = (x: Complex, factor: number): Complex => ({ re: x.re * factor, im: x.im * factor });
export const over = (x: Complex, y: Complex): Complex =>
  ((size) => divided(times(x, conjugate(divided(y, size))), size))(modulus(y));
const divided = (x: Complex, divisor: number): Complex => ({ re: x.re / divisor, im: x.im / divisor });
export const conjugate = (x: Complex): Complex => ({ re: x.re, im: -x.im });
export const modulus = (x: Complex): number => (x.im === 0 ? Math.abs(x.re) : Math.hypot(x.re, x.im));
export const abs1 = (x: Complex): number => Math.abs(x.re) + Math.abs(x.im);

/** The `length` integers from `first` on. */
export function range(length: number, first = 0): number[] {
  const list = [];
  for (let k = 0; k < length; k++) list.push(first + k);
  return list;
}

/** NaN if any is NaN, and 0 for none. */
export const largest = (sizes: readonly number[]): number => sizes.reduce((x, y) => Math.max(x, y), 0);
export const total = (sizes: readonly number[]): number => sizes.reduce((x, y) => x + y, 0);

/** A matrix. Indices count from 0. Only `set` and `addColumn` change it. */
export class Dense {
  /** The two parts of the cells, column by column. */
  readonly re: Float64Array;
  readonly im: Float64Array;

  /** Zeros. */
  constructor(readonly rows: number, readonly columns: number) {
    this.re = new Float64Array(rows * columns);
    this.im = new Float64Array(rows * columns);
  }

  static build(rows: number, columns: number, entry: (i: number, j: number) => number | Complex): Dense {
    const M = new Dense(rows, columns);
    for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) M.set(i, j, entry(i, j));
    return M;
  }

  static identity(n: number): Dense {
    return Dense.diagonal(range(n).fill(1));
  }

  static diagonal(values: readonly (number | Complex)[], rows = values.length, columns = rows): Dense {
    const M = new Dense(rows, columns);
    values.forEach((x, k) => M.set(k, k, x));
    return M;
  }

  static vector(values: readonly (number | Complex)[]): Dense {
    return Dense.build(values.length, 1, (i) => values[i]);
  }

  /** From compressed columns. Duplicates are summed. */
  static compressed(
    rows: number, starts: readonly number[], indices: readonly number[], values: readonly Complex[],
  ): Dense {
    const M = new Dense(rows, starts.length - 1);
    for (const j of range(M.columns)) {
      for (let p = starts[j]; p < starts[j + 1]; p++) M.set(indices[p], j, plus(M.at(indices[p], j), values[p]));
    }
    return M;
  }

  /** Column by column. */
  get cells(): Complex[] {
    return range(this.re.length).map((k) => ({ re: this.re[k], im: this.im[k] }));
  }

  at(i: number, j = 0): Complex {
    const k = this.offset(i, j);
    return { re: this.re[k], im: this.im[k] };
  }

  set(i: number, j: number, x: number | Complex): void {
    const k = i + j * this.rows;
    this.re[k] = typeof x === 'number' ? x : x.re;
    this.im[k] = typeof x === 'number' ? 0 : x.im;
  }

  /** Column j gains (re + im·i) times column k of B, which has as many rows. */
  addColumn(j: number, re: number, im: number, B: Dense, k: number): void {
    const { rows, re: toRe, im: toIm } = this, { re: fromRe, im: fromIm } = B;
    for (let p = j * rows, q = k * rows, end = p + rows; p < end; p++, q++) {
      const x = fromRe[q], y = fromIm[q];
      toRe[p] += re * x - im * y;
      toIm[p] += re * y + im * x;
    }
  }

  map(entry: (x: Complex, i: number, j: number) => number | Complex): Dense {
    const { rows, re, im } = this;
    return Dense.build(rows, this.columns, (i, j) => entry({ re: re[i + j * rows], im: im[i + j * rows] }, i, j));
  }

  /** The matrix of the listed rows and columns, in that order. */
  select(rows: readonly number[], columns: readonly number[] = range(this.columns)): Dense {
    const M = new Dense(rows.length, columns.length);
    for (let j = 0, to = 0; j < M.columns; j++) {
      for (let i = 0; i < M.rows; i++, to++) {
        const k = this.offset(rows[i], columns[j]);
        M.re[to] = this.re[k];
        M.im[to] = this.im[k];
      }
    }
    return M;
  }

  /** So many rows and columns, from element (top, left) on. */
  block(rows: number, columns = this.columns, top = 0, left = 0): Dense {
    return this.select(range(rows, top), range(columns, left));
  }

  column(j: number): Dense {
    return this.block(this.rows, 1, 0, j);
  }

  /** With rows and columns in reverse order. */
  reversed(): Dense {
    return this.select(range(this.rows).reverse(), range(this.columns).reverse());
  }

  above(B: Dense): Dense {
    return Dense.build(this.rows + B.rows, this.columns, (i, j) =>
      (i < this.rows ? this.at(i, j) : B.at(i - this.rows, j)));
  }

  beside(B: Dense): Dense {
    return Dense.build(this.rows, this.columns + B.columns, (i, j) =>
      (j < this.columns ? this.at(i, j) : B.at(i, j - this.columns)));
  }

  /** The matrix for `'N'`, its transpose for `'T'`, and its conjugate transpose for `'C'`. */
  op(trans: string): Dense {
    if (trans === 'N') return this;
    const { rows, columns } = this, M = new Dense(columns, rows);
    for (let j = 0, k = 0; j < columns; j++) {
      for (let i = 0; i < rows; i++, k++) {
        M.re[j + i * columns] = this.re[k];
        M.im[j + i * columns] = trans === 'C' ? 0 - this.im[k] : this.im[k];
      }
    }
    return M;
  }

  /** With zeros outside so many diagonals below and above the main one. */
  band(below: number, above: number): Dense {
    return this.map((x, i, j) => (i - j <= below && j - i <= above ? x : 0));
  }

  /** The triangle that UPLO and DIAG describe. */
  triangle(uplo: string, diag = 'N'): Dense {
    return this.map((x, i, j) => (i === j ? (diag === 'U' ? 1 : x) : (i < j) === (uplo === 'U') ? x : 0));
  }

  /** The symmetric (`'T'`) or Hermitian (`'C'`) matrix of which this one holds the triangle UPLO. */
  mirror(uplo: string, trans: 'T' | 'C'): Dense {
    const other = this.op(trans);
    return this.map((x, i, j) => (i === j ? (trans === 'C' ? x.re : x) : (i < j) === (uplo === 'U') ? x : other.at(i, j)));
  }

  /** diag(r)·A·diag(c); a list that is left out stands for ones. */
  scale(r?: readonly number[], c?: readonly number[]): Dense {
    return this.map((x, i, j) => scaled(scaled(x, r?.[i] ?? 1), c?.[j] ?? 1));
  }

  /** This matrix plus `factor` times B. */
  plus(B: Dense, factor: number | Complex = 1): Dense {
    if (B.rows !== this.rows || B.columns !== this.columns) throw this.mismatch(B);
    const M = new Dense(this.rows, this.columns), { re, im } = complex(factor);
    M.re.set(this.re);
    M.im.set(this.im);
    for (let j = 0; j < M.columns; j++) M.addColumn(j, re, im, B, j);
    return M;
  }

  minus(B: Dense): Dense {
    return this.plus(B, -1);
  }

  by(factor: number | Complex): Dense {
    return new Dense(this.rows, this.columns).plus(this, factor);
  }

  /** Zeros of B are passed over. */
  times(B: Dense): Dense {
    if (B.rows !== this.columns) throw this.mismatch(B);
    const M = new Dense(this.rows, B.columns);
    for (let j = 0, p = 0; j < B.columns; j++) {
      for (let k = 0; k < B.rows; k++, p++) if (B.re[p] !== 0 || B.im[p] !== 0) M.addColumn(j, B.re[p], B.im[p], this, k);
    }
    return M;
  }

  /** The 1-norm, the ∞-norm, the largest modulus or the Frobenius norm. */
  norm(kind: '1' | 'I' | 'M' | 'F' = '1'): number {
    const { rows, re, im } = this, sums = new Float64Array(kind === 'I' ? rows : this.columns);
    const greatest = kind === 'F' ? this.norm('M') : 0;
    let result = 0;
    for (let j = 0, k = 0; j < this.columns; j++) {
      for (let i = 0; i < rows; i++, k++) {
        const plain = Math.sqrt(re[k] * re[k] + im[k] * im[k]);
        const size = plain > 1e-150 && plain < 1e150 ? plain : modulus(this.at(i, j));
        if (kind === 'M') result = Math.max(result, size);
        else if (kind === 'F') result += (size / greatest) ** 2;
        else sums[kind === 'I' ? i : j] += size;
      }
    }
    if (kind === 'F') return greatest > 0 && greatest < Infinity ? greatest * Math.sqrt(result) : greatest;
    return kind === 'M' ? result : largest([...sums]);
  }

  private offset(i: number, j: number): number {
    if (i >= 0 && i < this.rows && j >= 0 && j < this.columns) return i + j * this.rows;
    throw new RangeError(`a ${this.rows} × ${this.columns} array has no element (${i + 1},${j + 1})`);
  }

  private mismatch(B: Dense): Error {
    return new RangeError(`the sizes ${this.rows} × ${this.columns} and ${B.rows} × ${B.columns} do not fit together`);
  }
}
