// The C interface of COLAMD, version 1.0.
import { check } from '../core/d-precision.js';
import { checkKnobs, judgeColumns, leastLength, patternOf } from './colamd-status.js';
import { columnOrder } from './column-order.js';
import { COLAMD_DENSE_COL, COLAMD_DENSE_ROW, COLAMD_KNOBS, COLAMD_STATS } from './constants.js';
import { unlessOutOfMemory } from './inspect.js';

const DEFAULT_FRACTION = 0.5;

/** The three calls of COLAMD 1.0, whose names version 2 reuses with other arguments. */
export const colamd1 = {
  /**
   * The `Alen` to give `colamd1.colamd`.
   *
   * @param nnz - (in) The entries of A, `p[n_col]`.
   * @param n_row - (in) The rows of A.
   * @param n_col - (in) The columns of A.
   * @returns The length, or -1 if an argument is negative.
   */
  colamd_recommended(nnz: number, n_row: number, n_col: number): number {
    if (nnz < 0 || n_row < 0 || n_col < 0) return -1;
    check('colamd1.colamd_recommended').integer('nnz', nnz).integer('n_row', n_row).integer('n_col', n_col).finish();
    return leastLength(nnz, n_row, n_col) + COLAMD_STATS + Math.floor(nnz / 5);
  },

  /**
   * Sets the default knobs of `colamd1.colamd`.
   *
   * @param knobs - (out) Extent `COLAMD_KNOBS`, or null. Gets 0.5 for both dense thresholds, and zeros.
   */
  colamd_set_defaults(knobs: Float64Array | null): void {
    if (knobs === null) return;
    check('colamd1.colamd_set_defaults').reals('knobs', knobs, COLAMD_KNOBS, 'out').finish();
    knobs.fill(0, 0, COLAMD_KNOBS).set([DEFAULT_FRACTION, DEFAULT_FRACTION]);
  },

  /**
   * Finds an order of the columns of A that keeps its LU factors, or the Cholesky factor of AᵀA, sparse.
   *
   * @param n_row - (in) The rows of A; n_row ≥ 0.
   * @param n_col - (in) The columns of A; n_col ≥ 0.
   * @param Alen - (in) The length of `A`: at least 2·nnz + 7·n_col + 4·n_row + 30.
   * @param A - (in, out) Extent `Alen`. On entry, column j has its row indices, counted from 0, in `A[p[j] … p[j+1]-1]`. After success,
   *   `A[0]` and `A[1]` are the numbers of dense or empty rows and columns, `A[2]` is the number of compactions, and `A[3]` is 1 if
   *   row indices were out of order or repeated, and otherwise 0.
   * @param p - (in, out) Extent `n_col + 1`. On entry, the column pointers. After success, `p[k]` is the column that goes in place k.
   * @param knobs - (in) Extent `COLAMD_KNOBS`, or null for the defaults. A row of more than `knobs[COLAMD_DENSE_ROW]`·n_col entries
   *   is ignored. A column of more than `knobs[COLAMD_DENSE_COL]`·n_row goes last.
   * @returns Whether there is an order.
   * - `1`: success.
   * - `0`: a size is negative, `Alen` is too small, the pattern is null or not valid, or memory is lacking. Nothing is changed.
   */
  colamd(n_row: number, n_col: number, Alen: number, A: Int32Array | null, p: Int32Array | null, knobs: Float64Array | null): number {
    const routine = 'colamd1.colamd', a = patternOf(routine, n_row, n_col, A, p);
    if (!('colptr' in a) || Alen < leastLength(a.colptr[n_col], n_row, n_col) + COLAMD_STATS) return 0;
    check(routine).integer('Alen', Alen).integers('A', A, Alen, 'out').integers('p', p, n_col + 1, 'out').finish();
    checkKnobs(routine, knobs, 2);
    const [status] = judgeColumns(a);
    if (status < 0) return 0;

    const result = unlessOutOfMemory(() => columnOrder(a, {
      denseRow: (knobs?.[COLAMD_DENSE_ROW] ?? DEFAULT_FRACTION) * n_col, denseColumn: (knobs?.[COLAMD_DENSE_COL] ?? DEFAULT_FRACTION) * n_row,
    }));
    if (!result) return 0;
    a.colptr.set(result.order);
    const { denseRows, emptyRows, denseColumns, emptyColumns, compactions } = result;
    a.rowind.fill(0, 0, COLAMD_STATS).set([denseRows + emptyRows, denseColumns + emptyColumns, compactions, status]);
    return 1;
  },
} as const;
