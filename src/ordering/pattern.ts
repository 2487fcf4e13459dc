// Where a sparse matrix has entries. Nothing here checks its arguments or changes them.
import { appendUnseen, inverse, writeSymmetrized, writeTranspose } from './kernels/patterns.js';
import { runPass } from './run-kernel.js';

/** Column j has entries in rows `rowind[colptr[j] … colptr[j+1] - 1]`, in any order and perhaps repeated. */
export interface Pattern {
  readonly rows: number;
  readonly columns: number;
  readonly colptr: Int32Array;
  readonly rowind: Int32Array;
}

/** A symmetric pattern with both triangles, no diagonal and no duplicates: column j lists the neighbours of vertex j. */
export type Graph = Pattern;

/** The knob of {@link denseLimit} that AMD and COLAMD use unless told otherwise. */
export const DENSE_KNOB = 10;

/** The limit for the rows of a matrix that is to be factored. However short it is, a row that is half full would fill all of AᵀA. */
export function denseRowLimitFor({ columns }: Pattern): number {
  return Math.min(denseLimit(DENSE_KNOB, columns), Math.max(4, columns >> 1));
}

/** The most entries that a row of length n may have without counting as dense. */
export function denseLimit(knob: number, n: number): number {
  return Math.max(16, Math.floor(knob * Math.sqrt(n)));
}

export function invertPermutation(permutation: Int32Array): Int32Array {
  return inverse(permutation.length, permutation);
}

/** Aᵀ, with sorted columns. Duplicates stay. */
export function transposePattern(a: Pattern): Pattern {
  const { rows, columns, colptr, rowind } = a, rowptr = new Int32Array(rows + 1), colind = new Int32Array(colptr[columns]);
  runPass('writeTranspose', writeTranspose, a, [rowptr, colind], rows, columns, colptr, rowind, rowptr, colind);
  return { rows: columns, columns: rows, colptr: rowptr, rowind: colind };
}

/** The graph of A + Aᵀ, for a square A. */
export function symmetrizedPattern(a: Pattern): Graph {
  const n = a.columns, colptr = new Int32Array(n + 1), rowind = new Int32Array(2 * a.colptr[n]);
  runPass('writeSymmetrized', writeSymmetrized, a, [colptr, rowind], n, a.colptr, a.rowind, colptr, rowind);
  return { rows: n, columns: n, colptr, rowind: rowind.subarray(0, colptr[n]) };
}

/** The graph of AᵀA, as if A lacked its rows of more than `rowLimit` entries. */
export function gramPattern(a: Pattern, rowLimit = Infinity): Graph {
  const n = a.columns, { colptr: aStart, rowind: aIndex } = a, { colptr: tStart, rowind: tIndex } = transposePattern(a);
  const colptr = new Int32Array(n + 1), seenIn = new Int32Array(n).fill(-1);
  let rowind = new Int32Array(4 * aStart[n] + n), count = 0;
  for (let j = 0; j < n; j++) {
    if (count + n > rowind.length) {
      const larger = new Int32Array(2 * rowind.length);
      larger.set(rowind);
      rowind = larger;
    }
    seenIn[j] = j;
    for (let p = aStart[j]; p < aStart[j + 1]; p++) {
      const i = aIndex[p];
      if (tStart[i + 1] - tStart[i] <= rowLimit) count = appendUnseen(tIndex, tStart[i], tStart[i + 1], seenIn, j, rowind, count);
    }
    colptr[j + 1] = count;
  }
  return { rows: n, columns: n, colptr, rowind: rowind.subarray(0, count) };
}

/** A matrix M with a row for each entry that a square A has below its diagonal, so that MᵀM has the graph of that triangle. */
export function incidencePattern({ columns: n, colptr, rowind }: Pattern): Pattern {
  const ends = new Int32Array(2 * colptr[n]), seenIn = new Int32Array(n).fill(-1);
  let edges = 0;
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const i = rowind[p];
      if (i <= j || seenIn[i] === j) continue;
      seenIn[i] = j;
      ends[2 * edges] = j;
      ends[2 * edges++ + 1] = i;
    }
  }
  return transposePattern({ rows: n, columns: edges, colptr: new Int32Array(edges + 1).map((_, edge) => 2 * edge), rowind: ends });
}
