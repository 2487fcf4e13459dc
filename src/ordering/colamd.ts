// The C interface of COLAMD, version 2.
import { check } from '../core/d-precision.js';
import { checkKnobs, conclude, judgeColumns, leastLength, patternOf, reportText } from './colamd-status.js';
import { columnOrder } from './column-order.js';
import {
  COLAMD_AGGRESSIVE, COLAMD_DENSE_COL, COLAMD_DENSE_ROW, COLAMD_ERROR_A_too_small, COLAMD_ERROR_out_of_memory, COLAMD_KNOBS, COLAMD_STATS,
} from './constants.js';
import { unlessOutOfMemory } from './inspect.js';
import { DENSE_KNOB, denseLimit, incidencePattern } from './pattern.js';

const INT_MAX = 0x7fffffff;

/**
 * The `Alen` to give {@link colamd}.
 *
 * @param nnz - (in) The entries of A, `p[n_col]`.
 * @param n_row - (in) The rows of A.
 * @param n_col - (in) The columns of A.
 * @returns The length, or 0 if an argument is negative or the length is beyond 32 bits.
 * @category Ordering
 */
export function colamd_recommended(nnz: number, n_row: number, n_col: number): number {
  if (nnz < 0 || n_row < 0 || n_col < 0) return 0;
  check('colamd_recommended').integer('nnz', nnz).integer('n_row', n_row).integer('n_col', n_col).finish();
  const length = leastLength(nnz, n_row, n_col) + Math.floor(nnz / 5);
  return length < INT_MAX ? length : 0;
}

/**
 * Sets the default knobs of {@link colamd} and {@link symamd}.
 *
 * @param knobs - (out) Extent `COLAMD_KNOBS`, or null. Gets 10 for both dense thresholds, 1 for aggressive absorption, and zeros.
 * @category Ordering
 */
export function colamd_set_defaults(knobs: Float64Array | null): void {
  if (knobs === null) return;
  check('colamd_set_defaults').reals('knobs', knobs, COLAMD_KNOBS, 'out').finish();
  knobs.fill(0, 0, COLAMD_KNOBS).set(defaultKnobs());
}

function defaultKnobs(): number[] {
  return [DENSE_KNOB, DENSE_KNOB, 1];
}

/**
 * Column approximate minimum degree: finds an order of the columns of A that keeps sparse the Cholesky factor of AᵀA, and so the
 * factors of A = Q·R, and of P·A = L·U for any row exchanges.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 0.
 * @param n_col - (in) The columns of A; n_col ≥ 0.
 * @param Alen - (in) The length of `A`: at least 2·nnz + 7·n_col + 4·n_row + 10. See {@link colamd_recommended}.
 * @param A - (in) Extent `Alen`. Column j has its row indices, counted from 0, in `A[p[j] … p[j+1]-1]`, in any order and perhaps repeated.
 * @param p - (in, out) Extent `n_col + 1`. On entry, the column pointers. After success, `p[k]` is the column that goes in place k.
 * @param knobs - (in) Extent `COLAMD_KNOBS`, or null for the defaults. A row of more than max(16, `knobs[COLAMD_DENSE_ROW]`·√n_col)
 *   entries is ignored. A column of more than max(16, `knobs[COLAMD_DENSE_COL]`·√min(n_row, n_col)) goes last. Under a negative knob,
 *   only a full row or column is dense. `knobs[COLAMD_AGGRESSIVE]` is nonzero for aggressive absorption.
 * @param stats - (out) Extent `COLAMD_STATS`. The dense or empty rows and columns, the compactions, the status, and its three details,
 *   which each `COLAMD_ERROR_` constant describes.
 * @returns Whether there is an order.
 * - `1`: success; `stats[COLAMD_STATUS]` is `COLAMD_OK` or `COLAMD_OK_BUT_JUMBLED`.
 * - `0`: `stats[COLAMD_STATUS]` is a `COLAMD_ERROR_` value, or `stats` is null. `p` is unchanged.
 * @category Ordering
 */
export function colamd(
  n_row: number, n_col: number, Alen: number, A: Int32Array | null, p: Int32Array | null, knobs: Float64Array | null, stats: Int32Array | null,
): number {
  if (stats === null) return 0;
  check('colamd').integers('stats', stats, COLAMD_STATS, 'out').finish();
  const a = patternOf('colamd', n_row, n_col, A, p);
  if (!('colptr' in a)) return conclude(stats, a);
  const least = leastLength(a.colptr[n_col], n_row, n_col);
  if (Alen < least) return conclude(stats, [COLAMD_ERROR_A_too_small, Math.min(least, INT_MAX), Alen]);
  check('colamd').integer('Alen', Alen).integers('A', A, Alen).integers('p', p, n_col + 1, 'out')
    .integers('stats', stats, COLAMD_STATS, 'out').finish();
  checkKnobs('colamd', knobs, 3);
  const outcome = judgeColumns(a);
  if (outcome[0] < 0) return conclude(stats, outcome);

  const settings = knobs ?? defaultKnobs(), rowKnob = settings[COLAMD_DENSE_ROW], columnKnob = settings[COLAMD_DENSE_COL];
  const result = unlessOutOfMemory(() => columnOrder(a, {
    denseRow: rowKnob < 0 ? n_col - 1 : denseLimit(rowKnob, n_col),
    denseColumn: columnKnob < 0 ? n_row - 1 : denseLimit(columnKnob, Math.min(n_row, n_col)),
    aggressive: settings[COLAMD_AGGRESSIVE] !== 0,
  }));
  if (!result) return conclude(stats, [COLAMD_ERROR_out_of_memory]);
  a.colptr.set(result.order);
  return conclude(stats, outcome, [result.denseRows + result.emptyRows, result.denseColumns + result.emptyColumns, result.compactions]);
}

/**
 * Finds an order of the rows and columns of a symmetric A that keeps its Cholesky factor sparse. It runs {@link colamd} on a
 * matrix M for which MᵀM has the pattern of A. {@link amd_order} does the same job in less time.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param A - (in) Extent `p[n]`. The row indices, as for {@link colamd}. Only the entries below the diagonal count.
 * @param p - (in) Extent `n + 1`. The column pointers.
 * @param perm - (out) Extent `n`. `perm[k]` is the row and column that go in place k.
 * @param knobs - (in) Extent `COLAMD_KNOBS`, or null for the defaults. A row and column with more than
 *   max(16, `knobs[COLAMD_DENSE_ROW]`·√n) entries off the diagonal go last; none do if that knob is negative.
 *   `knobs[COLAMD_AGGRESSIVE]` is nonzero for aggressive absorption.
 * @param stats - (out) Extent `COLAMD_STATS`. As for {@link colamd}.
 * @param allocate - (optional) Stands for C's `calloc`. Never called: memory is collected.
 * @param release - (optional) Stands for C's `free`. Never called.
 * @returns Whether there is an order.
 * - `1`: success; `stats[COLAMD_STATUS]` is `COLAMD_OK` or `COLAMD_OK_BUT_JUMBLED`.
 * - `0`: `stats[COLAMD_STATUS]` is a `COLAMD_ERROR_` value, or `stats` is null. `perm` is unchanged.
 * @category Ordering
 */
export function symamd(
  n: number, A: Int32Array | null, p: Int32Array | null, perm: Int32Array, knobs: Float64Array | null, stats: Int32Array | null,
  allocate?: unknown, release?: unknown,
): number;
export function symamd(
  n: number, A: Int32Array | null, p: Int32Array | null, perm: Int32Array, knobs: Float64Array | null, stats: Int32Array | null,
): number {
  if (stats === null) return 0;
  check('symamd').integers('stats', stats, COLAMD_STATS, 'out').finish();
  const a = patternOf('symamd', n, n, A, p);
  if (!('colptr' in a)) return conclude(stats, a);
  check('symamd').integers('A', A, a.colptr[n]).integers('p', p, n + 1).integers('perm', perm, n, 'out')
    .integers('stats', stats, COLAMD_STATS, 'out').finish();
  checkKnobs('symamd', knobs, 3);
  const outcome = judgeColumns(a);
  if (outcome[0] < 0) return conclude(stats, outcome);

  const settings = knobs ?? defaultKnobs(), knob = settings[COLAMD_DENSE_ROW];
  const result = unlessOutOfMemory(() => columnOrder(incidencePattern(a), {
    denseRow: Infinity, denseColumn: knob < 0 ? Infinity : denseLimit(knob, n), aggressive: settings[COLAMD_AGGRESSIVE] !== 0,
  }));
  if (!result) return conclude(stats, [COLAMD_ERROR_out_of_memory]);
  if (n > 0) perm.set(result.order);
  const setAside = result.denseColumns + result.emptyColumns;
  return conclude(stats, outcome, [setAside, setAside, result.compactions]);
}

/**
 * Prints the outcome of {@link colamd} with `console.log`.
 *
 * @param stats - (in) Extent `COLAMD_STATS`, or null. As {@link colamd} left it.
 * @category Ordering
 */
export function colamd_report(stats: Int32Array | null): void {
  console.log(reportText('colamd', stats));
}

/**
 * Prints the outcome of {@link symamd} with `console.log`.
 *
 * @param stats - (in) Extent `COLAMD_STATS`, or null. As {@link symamd} left it.
 * @category Ordering
 */
export function symamd_report(stats: Int32Array | null): void {
  console.log(reportText('symamd', stats));
}
