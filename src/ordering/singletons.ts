import { writeSingletons } from './kernels/singletons.js';
import type { Pattern } from './pattern.js';
import { runPass } from './run-kernel.js';

/** The lines of a matrix without duplicates, sorted into singletons, those that remain, and empty ones. */
export interface Singletons {
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** All singletons, and those that are alone in their column. */
  readonly singletons: number;
  readonly columnSingletons: number;
  /** The rows and the columns that remain. */
  readonly height: number;
  readonly width: number;
  readonly emptyRows: number;
  readonly emptyColumns: number;
  /** The entries that the singletons put off the diagonals of L and U. */
  readonly lowerEntries: number;
  readonly upperEntries: number;
}

export interface SingletonOptions {
  readonly wantsSingletons: boolean;
  /** A column order to respect: only its leading columns can be singletons. */
  readonly given: Int32Array | undefined;
  /** Whether empty lines count among those that remain, and so keep their position. */
  readonly keepsEmpty: boolean;
}

export function findSingletons(a: Pattern, { wantsSingletons, given, keepsEmpty }: SingletonOptions): Singletons {
  const { rows, columns, colptr, rowind } = a, figures = new Float64Array(8);
  const rowOrder = new Int32Array(rows), columnOrder = new Int32Array(columns);
  runPass('writeSingletons', writeSingletons, a, [rowOrder, columnOrder, figures], rows, columns, colptr, rowind,
    wantsSingletons, given !== undefined, given ?? colptr, keepsEmpty ? 0 : 1, rowOrder, columnOrder, figures);
  const count = (i: number): number => figures[i] | 0;
  return {
    rowOrder, columnOrder, singletons: count(0), columnSingletons: count(1), height: count(2), width: count(3),
    emptyRows: count(4), emptyColumns: count(5), lowerEntries: count(6), upperEntries: count(7),
  };
}
