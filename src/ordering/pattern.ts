// Where a sparse matrix has entries. Nothing here checks its arguments or changes them.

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

/** The most entries that a row of length n may have without counting as dense. */
export function denseLimit(knob: number, n: number): number {
  return Math.max(16, Math.floor(knob * Math.sqrt(n)));
}

export function invertPermutation(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let k = 0; k < permutation.length; k++) inverse[permutation[k]] = k;
  return inverse;
}

/** Turns the length of each list into its end. Filling the lists backwards then leaves their starts. */
export function lengthsToEnds(lengths: Int32Array): void {
  for (let j = 1; j < lengths.length; j++) lengths[j] += lengths[j - 1];
}

/** Aᵀ, with sorted columns. Duplicates stay. */
export function transposePattern({ rows, columns, colptr, rowind }: Pattern): Pattern {
  const entries = colptr[columns], rowptr = new Int32Array(rows + 1), colind = new Int32Array(entries);
  for (let p = 0; p < entries; p++) rowptr[rowind[p]]++;
  lengthsToEnds(rowptr);
  for (let j = columns - 1; j >= 0; j--) {
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) colind[--rowptr[rowind[p]]] = j;
  }
  return { rows: columns, columns: rows, colptr: rowptr, rowind: colind };
}

/** The graph of A + Aᵀ, for a square A. */
export function symmetrizedPattern(a: Pattern): Graph {
  return graphIfSymmetric(a) ?? mergeWithTranspose(a);
}

/** The common case, which needs no transpose: A is symmetric, and its row indices rise in every column. */
function graphIfSymmetric({ columns: n, colptr: aStart, rowind: aIndex }: Pattern): Graph | undefined {
  // Walking the columns in turn meets the entries of each row in turn, and those must be the entries of its column.
  const cursor = aStart.slice(0, n + 1);
  for (let j = 0; j < n; j++) {
    for (let p = cursor[j], end = aStart[j + 1], before = j - 1; p < end; p++) {
      const i = aIndex[p];
      if (i <= before || cursor[i] === aStart[i + 1] || aIndex[cursor[i]++] !== j) return undefined;
      before = i;
    }
  }
  const colptr = cursor, rowind = new Int32Array(aStart[n]);
  let count = 0;
  for (let j = 0; j < n; j++) {
    colptr[j] = count;
    for (let p = aStart[j], end = aStart[j + 1]; p < end; p++) if (aIndex[p] !== j) rowind[count++] = aIndex[p];
  }
  colptr[n] = count;
  return { rows: n, columns: n, colptr, rowind: rowind.subarray(0, count) };
}

function mergeWithTranspose(a: Pattern): Graph {
  const n = a.columns, { colptr: aStart, rowind: aIndex } = a, { colptr: tStart, rowind: tIndex } = transposePattern(a);
  const colptr = new Int32Array(n + 1), rowind = new Int32Array(2 * aStart[n]), seenIn = new Int32Array(n).fill(-1);
  let count = 0;
  for (let j = 0; j < n; j++) {
    seenIn[j] = j;
    count = appendUnseen(tIndex, tStart[j], tStart[j + 1], seenIn, j, rowind, count);
    count = appendUnseen(aIndex, aStart[j], aStart[j + 1], seenIn, j, rowind, count);
    colptr[j + 1] = count;
  }
  return { rows: n, columns: n, colptr, rowind: rowind.subarray(0, count) };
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

/** Appends to `target`, which holds `count` indices, those of `source[from … to-1]` that lack the stamp. Returns the new count. */
function appendUnseen(
  source: Int32Array, from: number, to: number, stamps: Int32Array, stamp: number, target: Int32Array, count: number,
): number {
  for (let p = from; p < to; p++) {
    const i = source[p];
    if (stamps[i] === stamp) continue;
    stamps[i] = stamp;
    target[count++] = i;
  }
  return count;
}
