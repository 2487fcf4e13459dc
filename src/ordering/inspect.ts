// Looks over a pattern that came from the user. The kernels check no index, so nothing reaches them unseen.
import type { Pattern } from './pattern.js';

/** The first column that would end before it starts, or -1. */
export function findNegativeColumn(columns: number, colptr: Int32Array): number {
  for (let j = 0; j < columns; j++) if (colptr[j + 1] < colptr[j]) return j;
  return -1;
}

/** What the row indices are like: strictly rising in each column, in range but not so, or the place of the first that is out of range. */
export type RowSurvey = 'sorted' | 'jumbled' | { readonly column: number; readonly row: number };

/** Surveys the row indices of a pattern whose column pointers are sound. */
export function surveyRows({ rows, columns, colptr, rowind }: Pattern): RowSurvey {
  let isSorted = true;
  for (let column = 0; column < columns; column++) {
    for (let p = colptr[column], end = colptr[column + 1], before = -1; p < end; p++) {
      const row = rowind[p];
      if (row < 0 || row >= rows) return { column, row };
      if (row <= before) isSorted = false;
      before = row;
    }
  }
  return isSorted ? 'sorted' : 'jumbled';
}

/** The result of `order`, or undefined if the memory for it cannot be had. */
export function unlessOutOfMemory<Result>(order: () => Result): Result | undefined {
  try {
    return order();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
