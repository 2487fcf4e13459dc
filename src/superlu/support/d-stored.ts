import { add, allocate, get, set } from '../../core/d-precision.js';
import type { Pattern } from '../../ordering/pattern.js';
import type { SuperMatrix } from '../structs.js';
import { valuesOf } from './d-arguments.js';
import { storedPattern } from './matrices.js';

/** A matrix in compressed columns. */
export interface Stored {
  readonly pattern: Pattern;
  readonly values: Float64Array;
}

/** The matrix that A stores by columns, A or Aᵀ, with one entry for each position: a copy if entries had to be added up. */
export function withoutDuplicates(A: SuperMatrix): Stored {
  const pattern = storedPattern(A), values = valuesOf(A), { rows, columns, colptr, rowind } = pattern;
  const place = new Int32Array(rows).fill(-1); // where each row was seen last
  let repeats = false;
  for (let j = 0; j < columns; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      if (place[rowind[p]] >= colptr[j]) repeats = true;
      place[rowind[p]] = p;
    }
  }
  if (!repeats) return { pattern, values };

  const starts = new Int32Array(columns + 1), indices = new Int32Array(colptr[columns]), sums = allocate(colptr[columns]);
  place.fill(-1);
  for (let j = 0, next = 0; j < columns; starts[++j] = next) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const row = rowind[p];
      if (place[row] < starts[j]) indices[place[row] = next++] = row;
      set(sums, place[row], add(get(sums, place[row]), get(values, p)));
    }
  }
  return { pattern: { rows, columns, colptr: starts, rowind: indices }, values: sums };
}
