// The checks that colamd and symamd share, and the words for their outcomes.
import { check } from '../core/d-precision.js';
import {
  COLAMD_DEFRAG_COUNT, COLAMD_DENSE_COL, COLAMD_DENSE_ROW, COLAMD_ERROR_A_not_present, COLAMD_ERROR_A_too_small,
  COLAMD_ERROR_col_length_negative, COLAMD_ERROR_ncol_negative, COLAMD_ERROR_nnz_negative, COLAMD_ERROR_nrow_negative,
  COLAMD_ERROR_out_of_memory, COLAMD_ERROR_p0_nonzero, COLAMD_ERROR_p_not_present, COLAMD_ERROR_row_index_out_of_bounds,
  COLAMD_KNOBS, COLAMD_OK, COLAMD_OK_BUT_JUMBLED, COLAMD_STATS, COLAMD_STATUS,
} from './constants.js';
import { findNegativeColumn, surveyRows } from './inspect.js';
import type { Pattern } from './pattern.js';

/** A status and its details, as they stand in `stats` from COLAMD_STATUS on. */
export type Outcome = readonly [status: number, ...details: number[]];

/** The least `Alen` of version 2. */
export function leastLength(nnz: number, rows: number, columns: number): number {
  return 2 * nnz + 6 * (columns + 1) + 4 * (rows + 1) + columns;
}

/** The pattern in a call's arguments, or the error that the original finds before it reads the columns. */
export function patternOf(routine: string, rows: number, columns: number, A: Int32Array | null, p: Int32Array | null): Pattern | Outcome {
  if (!A) return [COLAMD_ERROR_A_not_present];
  if (!p) return [COLAMD_ERROR_p_not_present];
  const isSymmetric = routine === 'symamd';
  if (rows < 0 && !isSymmetric) return [COLAMD_ERROR_nrow_negative, rows];
  if (columns < 0) return [COLAMD_ERROR_ncol_negative, columns];
  check(routine).integer(isSymmetric ? 'n' : 'n_row', rows).integer('n_col', columns).integers('p', p, columns + 1).finish();
  if (p[columns] < 0) return [COLAMD_ERROR_nnz_negative, p[columns]];
  if (p[0] !== 0) return [COLAMD_ERROR_p0_nonzero, p[0]];
  return { rows, columns, colptr: p, rowind: A };
}

/** Reads the columns, once the arrays are known to be long enough. */
export function judgeColumns(a: Pattern): Outcome {
  const negative = findNegativeColumn(a.columns, a.colptr);
  if (negative >= 0) return [COLAMD_ERROR_col_length_negative, negative, a.colptr[negative + 1] - a.colptr[negative]];
  const survey = surveyRows(a);
  if (typeof survey === 'object') return [COLAMD_ERROR_row_index_out_of_bounds, survey.column, survey.row, a.rows];
  return survey === 'sorted' ? [COLAMD_OK] : describeJumble(a);
}

function describeJumble({ rows, columns, colptr, rowind }: Pattern): Outcome {
  const seenIn = new Int32Array(rows).fill(-1);
  let lastColumn = -1, lastRow = -1, count = 0;
  for (let j = 0; j < columns; j++) {
    for (let p = colptr[j], before = -1; p < colptr[j + 1]; p++) {
      const i = rowind[p];
      if (i <= before || seenIn[i] === j) {
        lastColumn = j;
        lastRow = i;
        count++;
      }
      seenIn[i] = j;
      before = i;
    }
  }
  return [COLAMD_OK_BUT_JUMBLED, lastColumn, lastRow, count];
}

/** Throws unless `knobs` is null, or holds numbers in its first `used` cells. */
export function checkKnobs(routine: string, knobs: Float64Array | null, used: number): void {
  if (knobs === null) return;
  const checker = check(routine).reals('knobs', knobs, COLAMD_KNOBS);
  checker.validIf(!checker.passing() || !knobs.subarray(0, used).includes(NaN), 'must not hold NaN').finish();
}

/** Fills `stats`, and returns 1 for success or 0. */
export function conclude(stats: Int32Array, outcome: Outcome, counts: readonly number[] = []): number {
  const [status, first = -1, second = -1, third = 0] = outcome;
  stats.fill(0, 0, COLAMD_STATS).set(counts);
  stats.set([status, first, second, third], COLAMD_STATUS);
  return status >= 0 ? 1 : 0;
}

/** What `stats` says, in words. */
export function reportText(routine: string, stats: Int32Array | null): string {
  if (!stats) return `${routine}: no statistics`;
  check(`${routine}_report`).integers('stats', stats, COLAMD_STATS).finish();
  const [status, first, second, third] = stats.subarray(COLAMD_STATUS);
  if (status < 0 || status > COLAMD_OK_BUT_JUMBLED) return `${routine}: error: ${errorText(status, first, second, third)}`;
  const jumbled = [`  row indices out of order or repeated: ${third}; the last is row ${second} in column ${first}`];
  return [
    `${routine}: OK`,
    ...status === COLAMD_OK_BUT_JUMBLED ? jumbled : [],
    `  dense or empty rows ignored: ${stats[COLAMD_DENSE_ROW]}`,
    `  dense or empty columns ordered last: ${stats[COLAMD_DENSE_COL]}`,
    `  compactions: ${stats[COLAMD_DEFRAG_COUNT]}`,
  ].join('\n');
}

function errorText(status: number, first: number, second: number, third: number): string {
  switch (status) {
    case COLAMD_ERROR_A_not_present: return 'A is null';
    case COLAMD_ERROR_p_not_present: return 'p is null';
    case COLAMD_ERROR_nrow_negative: return `the number of rows is ${first}`;
    case COLAMD_ERROR_ncol_negative: return `the number of columns is ${first}`;
    case COLAMD_ERROR_nnz_negative: return `the number of entries is ${first}`;
    case COLAMD_ERROR_p0_nonzero: return `p[0] must be 0, but is ${first}`;
    case COLAMD_ERROR_A_too_small: return `Alen must be at least ${first}, but is ${second}`;
    case COLAMD_ERROR_col_length_negative: return `column ${first} has ${second} entries`;
    case COLAMD_ERROR_row_index_out_of_bounds: return `row ${second} in column ${first} is not from 0 to ${third - 1}`;
    case COLAMD_ERROR_out_of_memory: return 'out of memory';
    default: return `unknown status ${status}`;
  }
}
