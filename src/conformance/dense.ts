// The judge's own arithmetic: small complex matrices in double precision. It owes nothing to the routines that it judges.
import type { Complex } from '../core/complex.js';

export const complex = (x: number | Complex): Complex => (typeof x === 'number' ? { re: x, im: 0 } : x);
export const plus = (x: Complex, y: Complex): Complex => ({ re: x.re + y.re, im: x.im + y.im });
export const minus = (x: Complex, y: Complex): Complex => ({ re: x.re - y.re, im: x.im - y.im });
export const times = (x: Complex, y: Complex): Complex => ({ re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re });
export const scaled = (x: Complex, factor: number): Complex => ({ re: x.re * factor, im: x.im * factor });
export const conjugate = (x: Complex): Complex => ({ re: x.re, im: -x.im });
export const modulus = (x: Complex): number => Math.hypot(x.re, x.im);
export const abs1 = (x: Complex): number => Math.abs(x.re) + Math.abs(x.im);
export const range = (length: number): number[] => Array.from({ length }, (_, k) => k);

/** NaN if any is NaN, and 0 for none. */
export const largest = (sizes: readonly number[]): number => sizes.reduce((x, y) => Math.max(x, y), 0);
export const total = (sizes: readonly number[]): number => sizes.reduce((x, y) => x + y, 0);

/** An immutable matrix. Indices count from 0. */
export class Dense {
  /** `cells` go column by column. */
  constructor(readonly rows: number, readonly columns: number, readonly cells: readonly Complex[]) {}

  static build(rows: number, columns: number, entry: (i: number, j: number) => number | Complex): Dense {
    return new Dense(rows, columns, range(rows * columns).map((k) => complex(entry(k % rows, Math.floor(k / rows)))));
  }

  static identity(n: number): Dense {
    return Dense.build(n, n, (i, j) => Number(i === j));
  }

  /** From compressed columns. Duplicates are summed. */
  static compressed(rows: number, starts: readonly number[], indices: readonly number[], values: readonly Complex[]): Dense {
    return Dense.build(rows, starts.length - 1, (i, j) => values.slice(starts[j], starts[j + 1])
      .filter((_, k) => indices[starts[j] + k] === i).reduce(plus, complex(0)));
  }

  at(i: number, j = 0): Complex {
    if (!(i >= 0 && i < this.rows && j >= 0 && j < this.columns)) {
      throw new RangeError(`a ${this.rows} × ${this.columns} array has no element (${i + 1},${j + 1})`);
    }
    return this.cells[i + j * this.rows];
  }

  map(entry: (x: Complex, i: number, j: number) => number | Complex): Dense {
    return Dense.build(this.rows, this.columns, (i, j) => entry(this.at(i, j), i, j));
  }

  /** The matrix of the listed rows and columns, in that order. */
  select(rows: readonly number[], columns: readonly number[] = range(this.columns)): Dense {
    return Dense.build(rows.length, columns.length, (i, j) => this.at(rows[i], columns[j]));
  }

  column(j: number): Dense {
    return this.select(range(this.rows), [j]);
  }

  /** The matrix for `'N'`, its transpose for `'T'`, and its conjugate transpose for `'C'`. */
  op(trans: string): Dense {
    if (trans === 'N') return this;
    return Dense.build(this.columns, this.rows, (i, j) => (trans === 'C' ? conjugate(this.at(j, i)) : this.at(j, i)));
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

  minus(B: Dense): Dense {
    if (B.rows !== this.rows || B.columns !== this.columns) throw this.mismatch(B);
    return this.map((x, i, j) => minus(x, B.at(i, j)));
  }

  times(B: Dense): Dense {
    if (B.rows !== this.columns) throw this.mismatch(B);
    const inner = range(this.columns);
    return Dense.build(this.rows, B.columns, (i, j) => inner.reduce((sum, k) => plus(sum, times(this.at(i, k), B.at(k, j))), complex(0)));
  }

  /** The 1-norm, the largest modulus or the Frobenius norm. */
  norm(kind: '1' | 'M' | 'F' = '1'): number {
    const sizes = this.cells.map(modulus);
    if (kind === '1') return largest(range(this.columns).map((j) => total(sizes.slice(j * this.rows, (j + 1) * this.rows))));
    return kind === 'M' ? largest(sizes) : sizes.reduce((x, y) => Math.hypot(x, y), 0);
  }

  private mismatch(B: Dense): Error {
    return new RangeError(`the sizes ${this.rows} × ${this.columns} and ${B.rows} × ${B.columns} do not fit together`);
  }
}
