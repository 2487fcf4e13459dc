// Views of a pair of matrices in generalized Schur form.
import { abs1, COMPLEX, get } from '../../core/d-precision.js';

/** Two blocks of one shape, each as an array, an offset and a leading dimension. */
export interface Pair {
  readonly a: Float64Array;
  readonly ia: number;
  readonly lda: number;
  readonly b: Float64Array;
  readonly ib: number;
  readonly ldb: number;
}

/** A pair of order n, with the matrices, if any, that gather its left and right transformations. */
export interface SchurPair extends Pair {
  readonly n: number;
  readonly q: Float64Array | undefined;
  readonly ldq: number;
  readonly z: Float64Array | undefined;
  readonly ldz: number;
}

export function pair(a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number): Pair {
  return { a, ia, lda, b, ib, ldb };
}

export function schurPair(
  n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  q?: Float64Array, ldq = 1, z?: Float64Array, ldz = 1,
): SchurPair {
  return { a, ia: 0, lda, b, ib: 0, ldb, n, q, ldq, z, ldz };
}

/** The part of a pair from entry (i, j) on. */
export function partFrom({ a, ia, lda, b, ib, ldb }: Pair, i: number, j: number): Pair {
  return pair(a, ia + i + j * lda, lda, b, ib + i + j * ldb, ldb);
}

/** Two m×n matrices, one behind the other. */
export function pairIn(scratch: Float64Array, offset: number, m: number, n: number): Pair {
  return pair(scratch, offset, m, scratch, offset + m * n, m);
}

/** Whether row k is the second of a 2×2 block. */
export function continuesBlock(P: Pair, k: number): boolean {
  return !COMPLEX && k > 0 && P.a[P.ia + k + (k - 1) * P.lda] !== 0;
}

/** The order of the diagonal block that starts in row k, in a pair of order n. */
export function blockOrder(P: Pair, n: number, k: number): number {
  return k + 1 < n && continuesBlock(P, k + 1) ? 2 : 1;
}

/** The rows of column j that a quasi-triangular matrix of order n may fill. */
export function quasiRows(n: number, j: number): number {
  return Math.min(n, COMPLEX ? j + 1 : j + 2);
}

/** The largest entry of a pair of order n. */
export function largestInPair({ a, ia, lda, b, ib, ldb }: Pair, n: number): number {
  let largest = 0;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i <= j; i++) largest = Math.max(largest, abs1(get(a, ia + i + j * lda)), abs1(get(b, ib + i + j * ldb)));
    if (quasiRows(n, j) > j + 1) largest = Math.max(largest, abs1(get(a, ia + j + 1 + j * lda)));
  }
  return largest;
}
