// The remainder S of a matrix, once its singletons are gone.
import type { Pattern } from '../../ordering/pattern.js';
import { findSingletons, type SingletonOptions, type Singletons } from '../../ordering/singletons.js';

export interface Peeling extends Singletons {
  /** S. Its line k is line `singletons + k` of the orders. */
  readonly remainder: Pattern;
  /** Where each entry of S is in A; undefined if S is A. */
  readonly sources: Int32Array | undefined;
  /** Whether S has the same rows of A as columns, so that its diagonal is A's. */
  readonly keepsDiagonal: boolean;
}

export function peel(a: Pattern, options: SingletonOptions): Peeling {
  const found = findSingletons(a, options), { rowOrder, columnOrder, singletons: first, height, width } = found;
  let keepsDiagonal = a.rows === a.columns && height === width;
  for (let k = first; keepsDiagonal && k < first + width; k++) keepsDiagonal = rowOrder[k] === columnOrder[k];
  const [remainder, sources] = height === a.rows && width === a.columns ? [a, undefined]
    : submatrix(a, rowOrder.subarray(first, first + height), columnOrder.subarray(first, first + width));
  return { ...found, remainder, sources, keepsDiagonal };
}

/** A(rows, columns), and where each of its entries is in A. */
export function submatrix(a: Pattern, rows: Int32Array, columns: Int32Array): [Pattern, Int32Array] {
  const position = new Int32Array(a.rows).fill(-1), colptr = new Int32Array(columns.length + 1);
  let most = 0;
  for (let j = 0; j < columns.length; j++) most += a.colptr[columns[j] + 1] - a.colptr[columns[j]];
  const rowind = new Int32Array(most), sources = new Int32Array(most);
  for (let i = 0; i < rows.length; i++) position[rows[i]] = i;
  for (let j = 0, count = 0; j < columns.length; colptr[++j] = count) {
    for (let p = a.colptr[columns[j]], end = a.colptr[columns[j] + 1]; p < end; p++) {
      if (position[a.rowind[p]] < 0) continue;
      rowind[count] = position[a.rowind[p]];
      sources[count++] = p;
    }
  }
  return [{ rows: rows.length, columns: columns.length, colptr, rowind }, sources];
}
