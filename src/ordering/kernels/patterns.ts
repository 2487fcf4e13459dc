// Patterns from patterns. ../pattern.ts says what each result is like.
import { allocate, copy, filled, type int, type Ints } from '../../wasm/kernels/platform.js';

export function inverse(n: int, permutation: Ints): Ints {
  const position = allocate(n);
  for (let k = 0; k < n; k++) position[permutation[k]] = k;
  return position;
}

export function writeTranspose(rows: int, columns: int, colptr: Ints, rowind: Ints, rowptr: Ints, colind: Ints): void {
  for (let i = 0; i <= rows; i++) rowptr[i] = 0;
  for (let p = 0, end = colptr[columns]; p < end; p++) rowptr[rowind[p]] += 1;
  for (let i = 0; i < rows; i++) rowptr[i + 1] += rowptr[i]; // the end of each row, until it is filled
  for (let j = columns - 1; j >= 0; j--) {
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const i = rowind[p], at = rowptr[i] - 1;
      colind[at] = j;
      rowptr[i] = at;
    }
  }
}

/** The graph of A + Aᵀ. `neighbours` has room for twice the entries of A. */
export function writeSymmetrized(n: int, colptr: Ints, rowind: Ints, start: Ints, neighbours: Ints): void {
  let count = 0;
  start[0] = 0;
  if (isSortedAndSymmetric(n, colptr, rowind)) {
    for (let j = 0; j < n; j++) {
      for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) if (rowind[p] !== j) neighbours[count++] = rowind[p];
      start[j + 1] = count;
    }
    return;
  }
  const rowptr = allocate(n + 1), colind = allocate(colptr[n]), seenIn = filled(n, -1);
  writeTranspose(n, n, colptr, rowind, rowptr, colind);
  for (let j = 0; j < n; j++) {
    seenIn[j] = j;
    count = appendUnseen(colind, rowptr[j], rowptr[j + 1], seenIn, j, neighbours, count);
    count = appendUnseen(rowind, colptr[j], colptr[j + 1], seenIn, j, neighbours, count);
    start[j + 1] = count;
  }
}

/** Walking the columns in turn meets the entries of each row in turn, and those must be the entries of its column. */
function isSortedAndSymmetric(n: int, colptr: Ints, rowind: Ints): boolean {
  const cursor = allocate(n);
  copy(n, colptr, cursor);
  for (let j = 0; j < n; j++) {
    for (let p = cursor[j], end = colptr[j + 1], before = j - 1; p < end; p++) {
      const i = rowind[p], mirror = cursor[i];
      if (i <= before || mirror === colptr[i + 1] || rowind[mirror] !== j) return false;
      cursor[i] = mirror + 1;
      before = i;
    }
  }
  return true;
}

/** Appends to `target`, which holds `count` indices, those of `source[from … to-1]` that lack the stamp. Returns the new count. */
/* @inline */ export function appendUnseen(source: Ints, from: int, to: int, stamps: Ints, stamp: int, target: Ints, count: int): int {
  for (let p = from; p < to; p++) {
    const i = source[p];
    if (stamps[i] === stamp) continue;
    stamps[i] = stamp;
    target[count++] = i;
  }
  return count;
}
