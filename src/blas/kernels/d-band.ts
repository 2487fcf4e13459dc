// One view for full, triangular, band and packed storage, so that an algorithm that runs down columns is written once.
import { LOWER, UNIT, UPPER } from '../../core/flags.js';

/** The part of an m×n matrix from `below` diagonals under the main one to `above` over it. */
export interface Band {
  readonly m: number;
  readonly n: number;
  /** −1 leaves out the main diagonal too. */
  readonly below: number;
  readonly above: number;
  /** Entry (i, j), counted from 0, is element `origin + i + j·stride + growth·j·(j − 1)/2` of `array`. */
  readonly array: Float64Array;
  readonly origin: number;
  readonly stride: number;
  /** How much longer each column is than the one before: ±1 in packed storage, and otherwise 0. */
  readonly growth: number;
}

export function fullMatrix(m: number, n: number, a: Float64Array, lda: number, ia = 0): Band {
  return { m, n, below: m, above: n, array: a, origin: ia, stride: lda, growth: 0 };
}

/** The upper or lower triangle of a square block. */
export function halfMatrix(upper: boolean, n: number, a: Float64Array, ia: number, lda: number): Band {
  return { m: n, n, below: upper ? 0 : n, above: upper ? n : 0, array: a, origin: ia, stride: lda, growth: 0 };
}

/** A matrix in LAPACK's band storage, with `kl` subdiagonals and `ku` superdiagonals. */
export function bandMatrix(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, iab = 0): Band {
  return { m, n, below: kl, above: ku, array: ab, origin: iab + ku, stride: ldab - 1, growth: 0 };
}

/** A triangle with `kd` diagonals beside the main one, in LAPACK's band storage. */
export function halfBand(upper: boolean, n: number, kd: number, ab: Float64Array, ldab: number): Band {
  return bandMatrix(n, n, upper ? 0 : kd, upper ? kd : 0, ab, ldab);
}

/** A triangle whose columns follow each other without a gap. */
export function packedMatrix(upper: boolean, n: number, ap: Float64Array): Band {
  if (upper) return { m: n, n, below: 0, above: n, array: ap, origin: 0, stride: 1, growth: 1 };
  return { m: n, n, below: n, above: 0, array: ap, origin: 0, stride: n - 1, growth: -1 };
}

/** The upper or lower triangle of a matrix; if `strict`, without the diagonal. */
export function triangleOf(A: Band, upper: boolean, strict = false): Band {
  const { m, n, below, above, array, origin, stride, growth } = A, edge = strict ? -1 : 0;
  return { m, n, below: upper ? edge : below, above: upper ? above : edge, array, origin, stride, growth };
}

/** The triangle without its diagonal. */
export function strictTriangleOf(A: Band, upper: boolean): Band {
  return triangleOf(A, upper, UNIT);
}

/** The first n columns. */
export function leadingColumns({ m, below, above, array, origin, stride, growth }: Band, n: number): Band {
  return { m, n, below, above, array, origin, stride, growth };
}

/**
 * The part of an m×n matrix that `which` names: `'U'`, the upper trapezoid; `'L'`, the lower; otherwise all. It is
 * without the rows or columns in which it has no entry, because a caller need not store those.
 */
export function partOf(which: string, m: number, n: number, a: Float64Array, lda: number): Band {
  if (which === 'U') return triangleOf(fullMatrix(Math.min(m, n), n, a, lda), UPPER);
  return which === 'L' ? triangleOf(fullMatrix(m, Math.min(m, n), a, lda), LOWER) : fullMatrix(m, n, a, lda);
}

/** The first row of column j that lies in the band. */
export function firstRow(A: Band, j: number): number {
  return Math.max(0, j - A.above);
}

/** The row after the last of column j that lies in the band. */
export function endRow(A: Band, j: number): number {
  return Math.min(A.m, j + A.below + 1);
}

/** How many rows of column j lie in the band. */
export function rowCount(A: Band, j: number): number {
  return Math.max(0, endRow(A, j) - firstRow(A, j));
}

/** The offset of entry (i, j). */
export function offsetOf(A: Band, i: number, j: number): number {
  const offset = A.origin + i + j * A.stride;
  return A.growth === 0 ? offset : offset + packedShift(A.growth, j);
}

function packedShift(growth: number, j: number): number {
  return growth > 0 ? (j * j - j) / 2 : (j - j * j) / 2; // a product might be −0, which is no integer to the host
}
