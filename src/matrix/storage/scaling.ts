// Changes of units: factors for the rows and the columns. Those found here are powers of two, so that they round nothing.
import { withValues } from './convert.js';
import { columnStart, rowAt, sizeAt } from './entries.js';
import { widthOf } from './field.js';
import type { Matrix } from './operand.js';

/** The matrix in the new units is diag(rows)·A·diag(columns). */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

const GREATEST_EXPONENT = 1022;

/** The power of two that brings 2^exponent near 1; or 1, for a line of zeros. */
export function unitFor(exponent: number): number {
  if (exponent === -Infinity) return 1;
  return 2 ** -Math.max(-GREATEST_EXPONENT, Math.min(GREATEST_EXPONENT, Math.round(exponent)));
}

/** For each row or each column, log₂ of its greatest entry, after the other side is multiplied by `factors`. */
export function greatestExponents(A: Matrix, ofRows: boolean, factors?: Float64Array): Float64Array {
  const greatest = new Float64Array(ofRows ? A.rows : A.columns).fill(-Infinity), shifts = factors?.map(Math.log2);
  for (let j = 0; j < A.columns; j++) {
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) {
      const i = rowAt(A, p, j), line = ofRows ? i : j;
      greatest[line] = Math.max(greatest[line], Math.log2(sizeAt(A, p)) + (shifts?.[ofRows ? j : i] ?? 0));
    }
  }
  return greatest;
}

/** Brings the greatest entry of each row near 1, with the columns weighted if asked; and then that of each column. */
export function equilibration(A: Matrix, weights?: Float64Array): Scaling {
  const ofRows = greatestExponents(A, true, weights);
  const lowest = greatestExponents(A, false, ofRows.map(unitFor))
    .reduce((least, exponent) => (exponent > -Infinity ? Math.min(least, exponent) : least), 0);
  const rows = ofRows.map((exponent) => unitFor(exponent + lowest / 2)); // the two sides share the range of exponents
  return { rows, columns: greatestExponents(A, false, rows).map(unitFor) };
}

/** Either side may be left out. */
export function scaledBy<M extends Matrix>(A: M, { rows, columns }: Partial<Scaling>): M {
  const values = A.values.slice(), width = widthOf(A.field);
  for (let j = 0; j < A.columns; j++) {
    const ofColumn = columns?.[j] ?? 1;
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) {
      const ofRow = rows?.[rowAt(A, p, j)] ?? 1;
      for (let k = p * width; k < (p + 1) * width; k++) values[k] = values[k] * ofRow * ofColumn;
    }
  }
  return withValues(A, values);
}

/** diag(factors)·X, for an X of `count` columns. */
export function weighed(factors: Float64Array, x: Float64Array, count: number): Float64Array {
  const n = factors.length, width = x.length / (n * count), y = new Float64Array(x.length);
  for (let k = 0; k < x.length;) {
    for (let i = 0; i < n; i++) for (let part = 0; part < width; part++, k++) y[k] = x[k] * factors[i];
  }
  return y;
}

/** The greatest modulus over the least that is not zero. */
export function spreadOf(values: Float64Array): number {
  let least = Infinity, greatest = 0;
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    if (size > greatest) greatest = size;
    if (size > 0 && size < least) least = size;
  }
  return greatest / least;
}
