// One view for full, triangular and band storage, so that an algorithm that runs down columns is written once.

/** The part of an m×n matrix from `below` diagonals under the main one to `above` over it. */
export interface Band {
  readonly m: number;
  readonly n: number;
  /** −1 leaves out the main diagonal too. */
  readonly below: number;
  readonly above: number;
  /** Entry (i, j), counted from 0, is element `origin + i + j·stride` of `array`. */
  readonly array: Float64Array;
  readonly origin: number;
  readonly stride: number;
}

export function fullMatrix(m: number, n: number, a: Float64Array, lda: number): Band {
  return { m, n, below: m, above: n, array: a, origin: 0, stride: lda };
}

/** A matrix in LAPACK's band storage, with `kl` subdiagonals and `ku` superdiagonals. */
export function bandMatrix(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number): Band {
  return { m, n, below: kl, above: ku, array: ab, origin: ku, stride: ldab - 1 };
}

/** The upper or lower triangle of a matrix; if `strict`, without the diagonal. */
export function triangleOf({ m, n, below, above, array, origin, stride }: Band, upper: boolean, strict = false): Band {
  const edge = strict ? -1 : 0;
  return { m, n, below: upper ? edge : below, above: upper ? above : edge, array, origin, stride };
}

/**
 * The part of an m×n matrix that `which` names: `'U'`, the upper trapezoid; `'L'`, the lower; otherwise all. It is
 * without the rows or columns in which it has no entry, because a caller need not store those.
 */
export function partOf(which: string, m: number, n: number, a: Float64Array, lda: number): Band {
  if (which === 'U') return triangleOf(fullMatrix(Math.min(m, n), n, a, lda), true);
  return which === 'L' ? triangleOf(fullMatrix(m, Math.min(m, n), a, lda), false) : fullMatrix(m, n, a, lda);
}

/** The first row of column j that lies in the band. */
export function firstRow(A: Band, j: number): number {
  return Math.max(0, j - A.above);
}

/** How many rows of column j lie in the band. */
export function rowCount(A: Band, j: number): number {
  return Math.max(0, Math.min(A.m, j + A.below + 1) - firstRow(A, j));
}

/** The offset of entry (i, j). */
export function offsetOf(A: Band, i: number, j: number): number {
  return A.origin + i + j * A.stride;
}
