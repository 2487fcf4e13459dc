// The patterns of matrices in triplet form.
import { check } from '../../core/d-precision.js';
import { UMFPACK_ERROR_invalid_matrix, UMFPACK_OK } from '../constants.js';
import { shapeStatus } from './arguments.js';

export function tripletStatus(routine: string, rows: number, columns: number, nz: number, Ti: Int32Array, Tj: Int32Array): number {
  const status = shapeStatus(routine, rows, columns);
  if (status !== UMFPACK_OK) return status;
  check(routine).integer('nz', nz).integers('Ti', Ti, nz).integers('Tj', Tj, nz).finish();
  for (let k = 0; k < nz; k++) if (Ti[k] < 0 || Ti[k] >= rows || Tj[k] < 0 || Tj[k] >= columns) return UMFPACK_ERROR_invalid_matrix;
  return nz < 0 ? UMFPACK_ERROR_invalid_matrix : UMFPACK_OK;
}

/** Turns the length of each list into its start, in place. */
export function countsToStarts(counts: Int32Array): Int32Array {
  for (let i = 0, start = 0; i < counts.length; i++) {
    const count = counts[i];
    counts[i] = start;
    start += count;
  }
  return counts;
}

/** The triplets of `order`, or all, sorted stably by their key below `range`. */
function sortBy(keys: Int32Array, range: number, nz: number, order?: Int32Array): Int32Array {
  const next = new Int32Array(range), sorted = new Int32Array(nz);
  for (let k = 0; k < nz; k++) next[keys[k]]++;
  countsToStarts(next);
  for (let at = 0; at < nz; at++) {
    const k = order ? order[at] : at;
    sorted[next[keys[k]]++] = k;
  }
  return sorted;
}

/** Writes the sorted pattern without duplicates, and into `map` the entry that each triplet belongs to. */
export function compressTriplets(
  rows: number, columns: number, nz: number, Ti: Int32Array, Tj: Int32Array, Ap: Int32Array, Ai: Int32Array, map: Int32Array,
): void {
  const order = sortBy(Tj, columns, nz, sortBy(Ti, rows, nz));
  Ap[0] = 0;
  for (let j = 0, at = 0, count = 0; j < columns; Ap[++j] = count) {
    for (; at < nz && Tj[order[at]] === j; at++) {
      if (count === Ap[j] || Ai[count - 1] !== Ti[order[at]]) Ai[count++] = Ti[order[at]];
      map[order[at]] = count - 1;
    }
  }
}
